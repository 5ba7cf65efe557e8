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
        String left = trimEnd(before);
        String right = trimStart(after);
        int opening = "([{".indexOf(Texts.charAt(left, left.length() - 1));
        int closing = ")]}".indexOf(Texts.charAt(right, 0));
        if (opening >= 0 && opening == closing) {
            return join(left.substring(0, left.length() - 1), right.substring(1));
        }
        if (left.isEmpty() || right.isEmpty() || opening >= 0 || closing >= 0) {
            return left + right;
        }
        // Of the two separators the more telling one stays, such as the comma after a date.
        String first = before.substring(left.length());
        return first.isBlank() ? left + after : before + right;
    }

    private static String trimEnd(String text) {
        int end = text.length();
        while (SEPARATORS.indexOf(Texts.charAt(text, end - 1)) >= 0) {
            end--;
        }
        return text.substring(0, end);
    }

    private static String trimStart(String text) {
        return text.substring(Texts.skip(text, 0, SEPARATORS));
    }
}
