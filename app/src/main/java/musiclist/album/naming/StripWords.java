package musiclist.album.naming;

import java.util.List;
import musiclist.base.text.Texts;

/** Drops the words of {@code list.strip[]} from a name. */
final class StripWords {
    private static final String SEPARATORS = " -–_,.@";

    private StripWords() {}

    /** Returns the name without the words, in any case, and without the brackets and separators left over. */
    static String from(String name, List<String> words) {
        String rest = name;
        for (String listed : words) {
            String word = listed.strip();
            int at = word.isEmpty() ? -1 : find(rest, word);
            while (at >= 0) {
                rest = join(rest.substring(0, at), rest.substring(at + word.length()));
                at = find(rest, word);
            }
        }
        return rest.isBlank() ? name : rest.strip();
    }

    private static int find(String name, String word) {
        for (int at = 0; at + word.length() <= name.length(); at++) {
            if (name.regionMatches(true, at, word, 0, word.length())
                    && isBoundary(name, at)
                    && isBoundary(name, at + word.length())) {
                return at;
            }
        }
        return -1;
    }

    private static boolean isBoundary(String name, int at) {
        return !Character.isLetterOrDigit(Texts.charAt(name, at - 1))
                || !Character.isLetterOrDigit(Texts.charAt(name, at));
    }

    private static String join(String before, String after) {
        String left = before.substring(0, Texts.skipBack(before, before.length(), SEPARATORS));
        String right = after.substring(Texts.skip(after, 0, SEPARATORS));
        int opening = "([{".indexOf(Texts.charAt(left, left.length() - 1));
        int closing = ")]}".indexOf(Texts.charAt(right, 0));
        if (opening >= 0 && opening == closing) {
            return join(left.substring(0, left.length() - 1), right.substring(1));
        }
        if (left.isEmpty() || right.isEmpty() || opening >= 0 || closing >= 0) {
            return left + right;
        }
        // The first separator stays unless it is blank, so that a date keeps its comma.
        String first = before.substring(left.length());
        return first.isBlank() ? left + after : before + right;
    }
}
