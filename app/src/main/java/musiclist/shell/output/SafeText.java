package musiclist.shell.output;

import musiclist.base.text.FileNames;

/** Removes control characters from tags and file names before a terminal gets them. */
public final class SafeText {
    private SafeText() {}

    /** Returns text for one line: breaks and tabs become spaces, and other controls a replacement mark. */
    public static String line(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (isControl(text.charAt(at)) || Character.isSurrogate(text.charAt(at))) {
                return cleaned(FileNames.display(text));
            }
        }
        return text;
    }

    /** Returns whether a character moves the cursor, starts an escape code or turns the direction of writing. */
    static boolean isControl(int c) {
        return c < ' ' || (c >= 0x7F && (c <= 0x9F || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069)));
    }

    private static String cleaned(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            at += Character.charCount(c);
            if (isControl(c) || Character.getType(c) == Character.SURROGATE) {
                safe.append(Character.isWhitespace(c) ? ' ' : '\uFFFD');
            } else {
                safe.appendCodePoint(c);
            }
        }
        return safe.toString();
    }
}
