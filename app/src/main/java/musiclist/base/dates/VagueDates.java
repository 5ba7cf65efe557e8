package musiclist.base.dates;

import java.util.regex.Pattern;
import musiclist.base.text.NaturalOrder;
import musiclist.base.text.Texts;

/** Where dates with unknown digits stand in an order. */
public final class VagueDates {
    private static final Pattern VAGUE_PART =
            Pattern.compile("(?<![^/])\\d\\d[\\dxX?][xX?]|(?<=[\\dxX?]{2}-)[\\dxX?][xX?](?![\\p{L}\\d])");

    private VagueDates() {}

    static boolean isUnknownDigit(int letter) {
        return letter == 'x' || letter == 'X' || letter == '?';
    }

    /**
     * Returns text that {@link NaturalOrder} puts where a folder listing has it: {@code 197x} after 1979. As it stands, that
     * would be the number 197, before all years.
     */
    public static String sortable(String text) {
        for (int at = 1; at < text.length(); at++) {
            char before = text.charAt(at - 1);
            if ((Texts.isDigit(before) || before == '-') && isUnknownDigit(text.charAt(at))) {
                return VAGUE_PART.matcher(text).replaceAll(part -> part.group().replaceAll("\\D", "9") + "x");
            }
        }
        return text;
    }
}
