package musiclist.base.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Character tests and text cleaning that several parsers share. */
public final class Texts {
    private static final int LONGEST_QUOTE = 60;

    private Texts() {}

    /** Returns one trimmed line without control characters and byte order marks. Clean text is returned itself. */
    public static String clean(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (isUnwanted(text.charAt(at))) {
                return withoutUnwanted(text);
            }
        }
        return text.strip();
    }

    /** Returns the text {@link #clean cleaned}, or null if nothing is left of it. */
    public static @Nullable String line(@Nullable String text) {
        String clean = text == null ? "" : clean(text);
        return clean.isEmpty() ? null : clean;
    }

    /** Returns whether a character is one of 0 to 9. {@link Character#isDigit} accepts other scripts' digits too. */
    public static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** Returns where the digits that start at an index end. */
    public static int digitsEnd(String text, int from) {
        int at = from;
        while (at < text.length() && isDigit(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** Returns whether a character is one of A to Z, in either case. */
    public static boolean isAsciiLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    /** Returns the character at an index, or 0 outside the text. */
    public static char charAt(String text, int at) {
        return at >= 0 && at < text.length() ? text.charAt(at) : 0;
    }

    /** Returns the first index, from the given one on, that holds none of the characters. */
    public static int skip(String text, int from, String characters) {
        int at = from;
        while (at < text.length() && characters.indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }

    /** As {@link #skip}, backwards: returns where the run of these characters that ends at an index starts. */
    public static int skipBack(String text, int end, String characters) {
        int at = end;
        while (at > 0 && characters.indexOf(text.charAt(at - 1)) >= 0) {
            at--;
        }
        return at;
    }

    /** Returns text from a file or a server as a message can show it: cleaned, cut short and in quotes. */
    public static String quoted(String text) {
        String line = clean(text);
        boolean tooLong = line.codePointCount(0, line.length()) > LONGEST_QUOTE;
        return '"' + (tooLong ? line.substring(0, line.offsetByCodePoints(0, LONGEST_QUOTE)) + "..." : line) + '"';
    }

    /** Returns the lines, each with its LF, CR or CR LF, so that joining them gives the text again. */
    public static List<String> linesWithEnds(String text) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\n' || (c == '\r' && charAt(text, at + 1) != '\n') || at == text.length() - 1) {
                lines.add(text.substring(start, at + 1));
                start = at + 1;
            }
        }
        return lines;
    }

    private static String withoutUnwanted(String text) {
        StringBuilder kept = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (!isUnwanted(c)) {
                kept.append(c);
            } else if (isBreak(c) && !kept.isEmpty() && kept.charAt(kept.length() - 1) != ' ') {
                kept.append(' ');
            }
        }
        return kept.toString().strip();
    }

    private static boolean isUnwanted(char c) {
        return c < ' ' || (c >= 0x7F && (c <= 0x9F || c == 0xFEFF || c == 0xFFFE || c == 0x2028 || c == 0x2029));
    }

    private static boolean isBreak(char c) {
        return (c >= '\t' && c <= '\r') || c == 0x85 || c == 0x2028 || c == 0x2029;
    }
}
