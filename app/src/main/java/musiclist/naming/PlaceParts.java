package musiclist.naming;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import musiclist.text.Fold;
import musiclist.text.Texts;

/** Splits the text of a place into its venue, town and regions, without telling which is which. */
final class PlaceParts {
    /** These start the names of towns, or end those of venues: West Hollywood, Fillmore East. */
    private static final Set<String> QUALIFIERS = WordTable.of(
            "north south east west new old fort ft port san st saint mount mt lake upper lower near greater downtown central in at of");

    private PlaceParts() {}

    /** Rules out most titles quickly: without punctuation, a place needs a word of a venue, a town or a region. */
    static boolean mayHoldPlace(String text) {
        String folded = Fold.fold(text);
        int start = 0;
        for (int at = 0; at <= folded.length(); at++) {
            char c = at < folded.length() ? folded.charAt(at) : ' ';
            if (c == ' ') {
                String word = folded.substring(start, at);
                if (VenueWords.isPartOfName(word) || Towns.isLastWord(word) || Regions.isLastWord(word)) {
                    return true;
                }
                start = at + 1;
            } else if (!Texts.isDigit(c) && !Character.isLetter(c)) {
                return true;
            }
        }
        return false;
    }

    /** Splits at commas, and at dashes, bars and slashes that have a blank on a side. */
    static List<String> of(String text) {
        List<String> parts = new ArrayList<>(4);
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            char c = at < text.length() ? text.charAt(at) : ',';
            boolean spaced = Texts.charAt(text, at - 1) == ' ' || Texts.charAt(text, at + 1) == ' ';
            if (c == ',' || c == ';' || (spaced && "-–—|/~•".indexOf(c) >= 0)) {
                String part = text.substring(start, at).strip();
                part = part.isEmpty() ? part : PlaceRemarks.withoutTail(part);
                if (!part.isEmpty()) {
                    addPart(parts, part);
                }
                start = at + 1;
            }
        }
        return parts;
    }

    /** Parts "Town Hall Leeds" and "Ohio USA", which lack their commas. "University of Leeds" stays whole. */
    private static void addPart(List<String> parts, String part) {
        int blank = part.indexOf(' ') < 0 ? -1 : missingComma(part, !parts.isEmpty());
        if (blank < 0) {
            parts.add(part);
        } else {
            parts.add(part.substring(0, blank).strip());
            parts.add(part.substring(blank + 1));
        }
    }

    /** Returns the blank that stands for a comma, or -1. A known town counts for more than a venue's last word. */
    private static int missingComma(String part, boolean afterOtherParts) {
        boolean venue = PlaceName.namesVenue(part);
        int region = Regions.startAtEnd(part);
        int afterVenue = -1;
        for (int at = part.indexOf(' ');
                at > 0 && (venue || afterOtherParts || region > 0);
                at = part.indexOf(' ', at + 1)) {
            String front = part.substring(0, at);
            String rest = part.substring(at + 1);
            String lastWord = front.substring(front.lastIndexOf(' ') + 1);
            String town = region > at + 1 ? part.substring(at + 1, region - 1) : "";
            if ((venue && Towns.isKnown(rest) && PlaceName.namesVenue(lastWord))
                    || (Towns.isKnown(town)
                            && lastWord.length() > 2
                            && (venue || !isQualifier(lastWord))
                            && isVenueBefore(front, town, part.substring(region)))
                    || (afterOtherParts && isStateAndCountry(front, rest))) {
                return at;
            }
            if (venue && !town.isEmpty() && PlaceName.namesVenue(lastWord) && isUnknownTownAfter(front, town)) {
                afterVenue = at;
            }
        }
        return afterVenue;
    }

    /** "Ritz New York NY" starts with a venue, and "Elmira New York USA" with a town. */
    private static boolean isVenueBefore(String front, String town, String region) {
        boolean townIsState = Regions.isRegion(town) && region.startsWith("U");
        return !Towns.isKnown(front + " " + town)
                && (PlaceName.namesVenue(front) || (!townIsState && !Towns.isKnown(front)));
    }

    /** "Tweeter Center Mansfield MA" has a town, while "Fillmore East NY" and "Park City UT" have none after a venue. */
    private static boolean isUnknownTownAfter(String venue, String town) {
        String firstWord = town.split(" ", 2)[0];
        return (venue.contains(" ") || PlaceName.surelyNamesVenue(venue))
                && Character.isUpperCase(town.charAt(0))
                && !isQualifier(town)
                && !firstWord.equalsIgnoreCase("of")
                && !PlaceName.surelyNamesVenue(town)
                && PlaceName.canBeTown(town);
    }

    private static boolean isQualifier(String word) {
        return QUALIFIERS.contains(Fold.fold(word).replace(".", ""));
    }

    private static boolean isStateAndCountry(String front, String rest) {
        return Regions.isRegion(front) && !Towns.isKnown(front) && Regions.isRegion(rest);
    }
}
