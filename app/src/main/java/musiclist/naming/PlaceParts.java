package musiclist.naming;

import java.util.ArrayList;
import java.util.List;
import musiclist.text.Texts;

/** Splits the text of a place into its venue, town and regions, without telling which is which. */
final class PlaceParts {
    private PlaceParts() {}

    /** Splits at commas, and at dashes, bars and slashes that have a blank on a side. */
    static List<String> of(String text) {
        List<String> parts = new ArrayList<>(4);
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            char c = at < text.length() ? text.charAt(at) : ',';
            boolean spaced = Texts.charAt(text, at - 1) == ' ' || Texts.charAt(text, at + 1) == ' ';
            if (c == ',' || c == ';' || (spaced && "-–—|/~•".indexOf(c) >= 0)) {
                String part = text.substring(start, at).strip();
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
        boolean venue = part.indexOf(' ') > 0 && PlaceName.namesVenue(part);
        for (int at = part.indexOf(' '); at > 0 && (venue || !parts.isEmpty()); at = part.indexOf(' ', at + 1)) {
            String front = part.substring(0, at);
            String rest = part.substring(at + 1);
            if ((venue && isVenueAndCity(front, rest)) || (!parts.isEmpty() && isStateAndCountry(front, rest))) {
                parts.add(front.strip());
                parts.add(rest);
                return;
            }
        }
        parts.add(part);
    }

    private static boolean isVenueAndCity(String front, String rest) {
        String lastWord = front.substring(front.lastIndexOf(' ') + 1);
        if (Towns.isKnown(rest)) {
            return PlaceName.namesVenue(lastWord);
        }
        if (lastWord.length() <= 2 || !PlaceName.namesVenue(front)) {
            return false;
        }
        int region = Regions.startAtEnd(rest);
        return region > 0 && Towns.isKnown(rest.substring(0, region - 1));
    }

    private static boolean isStateAndCountry(String front, String rest) {
        return Regions.isRegion(front) && !Towns.isKnown(front) && Regions.isRegion(rest);
    }
}
