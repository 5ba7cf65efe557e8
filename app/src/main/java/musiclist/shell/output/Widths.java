package musiclist.shell.output;

import java.util.ArrayList;
import java.util.List;
import org.jline.utils.WCWidth;

/** Measures and fits text in terminal cells, of which an East Asian character takes two and an accent none. */
public final class Widths {
    private static final int FIRST_COMBINING_MARK = 0x300;

    private Widths() {}

    public static int of(String text) {
        int width = 0;
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            width += of(c);
            at += Character.charCount(c);
        }
        return width;
    }

    public static String cutEnd(String text, int width) {
        return of(text) <= width ? text : text.substring(0, fitting(text, width - 1)) + "…";
    }

    static String cutStart(String text, int width) {
        int excess = of(text) - width;
        if (excess <= 0) {
            return text;
        }
        String tail = text.substring(fitting(text, excess + 1));
        return "…" + (of(tail) < width ? tail : tail.substring(fitting(tail, 2)));
    }

    static String cutMiddle(String text, int width) {
        if (of(text) <= width) {
            return text;
        }
        String start = text.substring(0, fitting(text, width / 2));
        return start + cutStart(text.substring(start.length()), width - of(start));
    }

    /** Breaks text at spaces, and within a word only if that is wider than a line. */
    public static List<String> wrap(String text, int width) {
        return wrap(text, width, true);
    }

    /** Breaks text only at spaces. The terminal breaks a longer word, such as a path, so that it can still be copied. */
    static List<String> wrapAtSpaces(String text, int width) {
        return wrap(text, width, false);
    }

    private static List<String> wrap(String text, int width, boolean withinWords) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        while (true) {
            int end = fitting(text, start, Math.max(width, 2));
            int space = text.lastIndexOf(' ', end);
            if (!withinWords && (space <= start || of(wordAfter(text, space)) > width)) {
                space = text.indexOf(' ', Math.max(end, space + 1));
                end = space < 0 ? text.length() : space;
            }
            if (end == text.length()) {
                lines.add(text.substring(start));
                return lines;
            }
            lines.add(text.substring(start, space > start ? space : end));
            start = space > start ? space + 1 : end;
        }
    }

    private static String wordAfter(String text, int space) {
        int end = text.indexOf(' ', space + 1);
        return text.substring(space + 1, end < 0 ? text.length() : end);
    }

    private static int fitting(String text, int width) {
        return fitting(text, 0, width);
    }

    /** Returns where the longest run from start that fits the width ends. */
    private static int fitting(String text, int start, int width) {
        int at = start;
        for (int used = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            used += of(c);
            if (used > width) {
                break;
            }
            at += Character.charCount(c);
        }
        return at;
    }

    private static int of(int c) {
        return c < FIRST_COMBINING_MARK ? 1 : Math.max(0, WCWidth.wcwidth(c));
    }
}
