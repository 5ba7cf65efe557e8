package musiclist.album.naming;

import java.util.List;
import musiclist.album.naming.VenueWords.Match;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * Where a show took place.
 *
 * @param city the town with its state or country as written
 */
public record PlaceName(@Nullable String venue, @Nullable String city) {
    public static final PlaceName NONE = new PlaceName(null, null);

    private static final int LONGEST_TEXT = 160;
    private static final int MOST_PARTS = 6;
    private static final int MOST_TOWN_WORDS = 4;
    private static final String[] OPENINGS = {
        "recorded live at ", "recorded live in ", "live at ", "live in ", "live from ", "live @ ", "at ", "@ "
    };

    /** Reads the place in a show's folder name or album tag, from which artist, date and format words are gone. */
    public static PlaceName parse(String text) {
        if (text.length() > LONGEST_TEXT || !PlaceParts.mayHoldPlace(text)) {
            return NONE;
        }
        String place = PlaceRemarks.withoutBrackets(withoutOpening(Texts.clean(text)));
        List<String> parts = PlaceParts.of(place);
        if (parts.isEmpty() || parts.size() > MOST_PARTS) {
            return NONE;
        }
        for (int at = parts.size() - 1; at >= 0; at--) {
            if (at > 0 && Regions.isRegion(parts.get(at))) {
                return aroundRegion(parts, at);
            }
        }
        return withoutRegion(parts, place.contains(","));
    }

    /** Returns whether the text has a word such as Hall, Theatre or Festhalle. */
    public static boolean namesVenue(String text) {
        return VenueWords.find(text) != Match.NONE;
    }

    /** As {@link #namesVenue}, without words such as Park that the names of towns have too. */
    public static boolean surelyNamesVenue(String text) {
        return VenueWords.find(text) == Match.STRONG;
    }

    /** The town stands before its regions, and the venue before or after both. */
    private static PlaceName aroundRegion(List<String> parts, int last) {
        int first = last;
        while (first > 1 && Regions.isRegion(parts.get(first - 1)) && !isTownToo(parts, first, last)) {
            first--;
        }
        int town = first - 1;
        if (isTownToo(parts, first, last) || isVenue(parts.get(town))) {
            boolean named = Towns.isKnown(parts.get(first)) || first < last;
            return new PlaceName(joined(parts, 0, first), named ? joined(parts, first, last + 1) : null);
        }
        if (!canBeTown(parts.get(town))) {
            return NONE;
        }
        String after = joined(parts, last + 1, parts.size());
        String venue = town > 0 ? joined(parts, 0, town) : after != null && namesVenue(after) ? after : null;
        return new PlaceName(venue, joined(parts, town, last + 1));
    }

    /** New York is the town in "Old Mill, New York, NY", and the state in "Ithaca, New York, USA". */
    private static boolean isTownToo(List<String> parts, int at, int last) {
        if (!Towns.isKnown(parts.get(at)) || Towns.isKnown(parts.get(at - 1))) {
            return false;
        }
        boolean beforeState = at < last && parts.get(at + 1).replace(".", "").length() == 2;
        return beforeState || namesVenue(parts.get(at - 1)) || parts.get(at - 1).startsWith("The ");
    }

    private static PlaceName withoutRegion(List<String> parts, boolean hasComma) {
        int count = parts.size();
        String first = parts.get(0);
        String last = parts.get(count - 1);
        if (isCity(last)) {
            return new PlaceName(joined(parts, 0, count - 1), last);
        }
        if (count == 1) {
            return namesVenue(first) ? new PlaceName(first, null) : NONE;
        }
        if (isCity(first)) {
            String rest = joined(parts, 1, count);
            return new PlaceName(rest != null && (hasComma || namesVenue(rest)) ? rest : null, first);
        }
        if (namesVenue(last)) {
            boolean townFirst = !namesVenue(first) && canBeTown(first) && isVenue(last);
            return townFirst
                    ? new PlaceName(joined(parts, 1, count), first)
                    : new PlaceName(joined(parts, 0, count), null);
        }
        String venue = joined(parts, 0, count - 1);
        boolean named = venue != null && namesVenue(venue);
        if (!canBeTown(last)) {
            return named ? new PlaceName(venue, null) : NONE;
        }
        return named || hasComma ? new PlaceName(venue, last) : NONE;
    }

    /** A known town, or one with its region and no comma between them. */
    private static boolean isCity(String part) {
        if (Towns.isKnown(part)) {
            return true;
        }
        int region = Regions.startAtEnd(part);
        if (region < 0) {
            return false;
        }
        String town = part.substring(0, region).strip();
        boolean marked = part.length() - region <= 3 || part.endsWith(")") || part.endsWith(".");
        return Towns.isKnown(town) || (marked && canBeTown(town) && !isVenue(town) && !town.endsWith(" The"));
    }

    private static boolean isVenue(String part) {
        Match match = VenueWords.find(part);
        return match == Match.STRONG || (match == Match.WEAK && words(part) > 2);
    }

    static boolean canBeTown(String part) {
        for (int at = 0; at < part.length(); at++) {
            if (Texts.isDigit(part.charAt(at)) || "?!&>:+=[".indexOf(part.charAt(at)) >= 0) {
                return false;
            }
        }
        String lastWord = part.substring(part.lastIndexOf(' ') + 1);
        return Character.isLetter(part.charAt(0))
                && words(part) <= MOST_TOWN_WORDS
                && !lastWord.equalsIgnoreCase("show")
                && !lastWord.equalsIgnoreCase("set")
                && !lastWord.equalsIgnoreCase("night")
                && !lastWord.equalsIgnoreCase("tour")
                && !lastWord.equalsIgnoreCase("live");
    }

    private static int words(String part) {
        int words = 1;
        for (int at = part.indexOf(' '); at >= 0; at = part.indexOf(' ', at + 1)) {
            words++;
        }
        return words;
    }

    private static String withoutOpening(String text) {
        for (String opening : OPENINGS) {
            if (text.regionMatches(true, 0, opening, 0, opening.length())) {
                return text.substring(opening.length());
            }
        }
        return text;
    }

    private static @Nullable String joined(List<String> parts, int from, int to) {
        return from < to ? String.join(", ", parts.subList(from, to)) : null;
    }
}
