package musiclist.album.ini;

import musiclist.base.text.Texts;
import musiclist.base.text.WindowsPaths;
import org.jspecify.annotations.Nullable;

/** Quotes, escapes and trailing comments, all of which ini4j leaves in a value. */
final class Quoting {
    private Quoting() {}

    /** A value, and the index at which its raw text ends. */
    record Value(String text, int end) {}

    /** Returns the value at the start of raw text, or null if its double quote is never closed. */
    static @Nullable Value read(String raw) {
        return switch (Texts.charAt(raw, 0)) {
            case '"' -> doubleQuoted(raw);
            case '\'' -> literal(raw, "'");
            case '“', '„', '”' -> literal(raw, "”“\"");
            default -> bare(raw);
        };
    }

    static String write(String value) {
        return '"' + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    /** Only a quote at the value's end closes it, so that {@code "The 12" Mix"} is read as it was meant. */
    private static @Nullable Value doubleQuoted(String raw) {
        StringBuilder text = new StringBuilder();
        boolean innerQuote = false;
        int escapedEnd = -1;
        int escapedLength = 0;
        int at = 1;
        while (at < raw.length()) {
            char c = raw.charAt(at++);
            if (c == '"' && endsValue(raw, at)) {
                return new Value(text.toString(), at);
            }
            innerQuote |= c == '"';
            boolean share = at == 2 && WindowsPaths.startsShare(raw, 1);
            if (c == '\\' && !share && "\"\\".indexOf(Texts.charAt(raw, at)) >= 0) {
                c = raw.charAt(at++);
                if (c == '"' && endsValue(raw, at)) {
                    escapedEnd = at;
                    escapedLength = text.length();
                }
            }
            text.append(c);
        }
        // As in PHP, "D:\tapes\" ends with a backslash.
        if (escapedEnd >= 0) {
            return new Value(text.substring(0, escapedLength) + '\\', escapedEnd);
        }
        return innerQuote ? bare(raw) : null;
    }

    /** Without a closing mark the opening one is text, as in {@code 'Round Midnight}. */
    private static Value literal(String raw, String closers) {
        for (int at = 1; at < raw.length(); at++) {
            if (closers.indexOf(raw.charAt(at)) >= 0 && endsValue(raw, at + 1)) {
                return new Value(raw.substring(1, at), at + 1);
            }
        }
        return bare(raw);
    }

    private static Value bare(String raw) {
        int end = 0;
        while (end < raw.length() && raw.charAt(end) != ';') {
            boolean opens = raw.charAt(end) == '"' && (end == 0 || raw.charAt(end - 1) == ' ');
            end = Math.max(end, opens ? raw.indexOf('"', end + 1) : end) + 1;
        }
        while (end > 0 && Statements.isSpace(raw.charAt(end - 1))) {
            end--;
        }
        return new Value(raw.substring(0, end), end);
    }

    private static boolean endsValue(String raw, int from) {
        int at = Statements.skipSpaces(raw, from);
        return at == raw.length() || raw.charAt(at) == ';' || raw.charAt(at) == '#';
    }
}
