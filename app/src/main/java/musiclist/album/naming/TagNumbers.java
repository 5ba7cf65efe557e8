package musiclist.album.naming;

import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** Track and disc numbers as taggers write them. */
public final class TagNumbers {
    private static final int MOST_DIGITS = 9;

    private TagNumbers() {}

    /** Returns the number in {@code 3}, {@code 03/12}, {@code A1} or {@code Disc 2}, or null. */
    public static @Nullable Integer parse(String value) {
        int start = 0;
        while (start < value.length() && !Texts.isDigit(value.charAt(start))) {
            if (value.charAt(start) == '/') {
                return null;
            }
            start++;
        }
        int end = Texts.digitsEnd(value, start);
        boolean negative = start == 1 && value.charAt(0) == '-';
        if (end == start || end - start > MOST_DIGITS || negative) {
            return null;
        }
        return Integer.parseInt(value, start, end, 10);
    }

    /** Returns the side of a record that a number such as {@code B2} is on, counted from 1, or null. */
    public static @Nullable Integer side(String value) {
        String text = value.strip();
        char letter = Texts.charAt(text, 0);
        if (!Texts.isAsciiLetter(letter) || !Texts.isDigit(Texts.charAt(text, Texts.skip(text, 1, " -.")))) {
            return null;
        }
        return Character.toUpperCase(letter) - 'A' + 1;
    }
}
