package musiclist.album.naming;

import java.util.Set;
import musiclist.base.text.Fold;

/** Finds the blank that stands for a comma in a place such as "Town Hall Leeds" or "Ohio USA". */
final class MissingComma {
    /** These start the names of towns, or end those of venues: West Hollywood, Fillmore East. */
    private static final Set<String> QUALIFIERS = WordTable.of(
            "north south east west new old fort ft port san st saint mount mt lake upper lower near greater downtown central in at of");

    private MissingComma() {}

    /** Returns its index, or -1. A known town counts for more than a venue's last word. */
    static int find(String part, boolean afterOtherParts) {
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
            boolean endsVenue = venue && PlaceName.namesVenue(lastWord);
            boolean startsKnownTown = Towns.isKnown(town) && lastWord.length() > 2 && (venue || !isQualifier(lastWord));
            if ((endsVenue && Towns.isKnown(rest))
                    || (startsKnownTown && isVenueBefore(front, town, part.substring(region)))
                    || (afterOtherParts && isStateAndCountry(front, rest))) {
                return at;
            }
            if (endsVenue && !town.isEmpty() && isUnknownTownAfter(front, town)) {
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
