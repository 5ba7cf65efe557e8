package musiclist.text;

/** Small steps over characters that several parsers share. */
public final class Texts {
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

    /** Returns whether a character is one of 0 to 9, which {@link Character#isDigit} is too generous to tell. */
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
