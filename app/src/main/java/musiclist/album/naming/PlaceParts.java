package musiclist.album.naming;

import java.util.ArrayList;
import java.util.List;
import musiclist.base.text.Fold;
import musiclist.base.text.Texts;

/** Splits the text of a place into its venue, town and regions, without telling which is which. */
final class PlaceParts {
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

    /** Splits "Town Hall Leeds" and "Ohio USA", which lack their commas. "University of Leeds" stays whole. */
    private static void addPart(List<String> parts, String part) {
        int blank = part.indexOf(' ') < 0 ? -1 : MissingComma.find(part, !parts.isEmpty());
        if (blank < 0) {
            parts.add(part);
        } else {
            parts.add(part.substring(0, blank).strip());
            parts.add(part.substring(blank + 1));
        }
    }
}
