package musiclist.columns;

import java.util.List;

/** Puts text on one line and measures its width, for every list format. */
public final class LineText {
    private LineText() {}

    /** Turns line breaks and other control characters into single spaces, and drops overrides of text direction. */
    public static String oneLine(String text) {
        StringBuilder line = new StringBuilder(text.length());
        boolean gap = false;
        for (int at = 0; at < text.length(); at++) {
            char letter = text.charAt(at);
            if (letter == ' ' || Character.isISOControl(letter) || letter == 0x2028 || letter == 0x2029) {
                gap = !line.isEmpty();
            } else if (!(letter >= 0x202A && letter <= 0x202E) && !(letter >= 0x2066 && letter <= 0x2069)) {
                line.append(gap ? " " : "").append(letter);
                gap = false;
            }
        }
        return line.toString();
    }

    /** Returns each text on one line, without the empty ones. */
    public static List<String> lines(List<String> texts) {
        return texts.stream()
                .map(LineText::oneLine)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** Returns the columns that text takes in a fixed-width font. */
    public static int width(String text) {
        int width = 0;
        for (int at = 0; at < text.length(); ) {
            int point = text.codePointAt(at);
            width += point < 0x300 ? 1 : width(point);
            at += Character.charCount(point);
        }
        return width;
    }

    private static int width(int point) {
        int type = Character.getType(point);
        if (type == Character.NON_SPACING_MARK || type == Character.FORMAT || (point >= 0x1160 && point <= 0x11FF)) {
            return 0;
        }
        boolean wide = (point >= 0x1100 && point <= 0x115F)
                || (point >= 0x2E80 && point <= 0xA4CF)
                || (point >= 0xAC00 && point <= 0xD7A3)
                || (point >= 0xF900 && point <= 0xFAFF)
                || (point >= 0xFF01 && point <= 0xFF60)
                || (point >= 0x1F300 && point <= 0x3FFFF);
        return wide ? 2 : 1;
    }
}
