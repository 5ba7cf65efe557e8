package musiclist.html;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a date as typed says about the year.
 *
 * @param key {@code 1977}, {@code 197x} where only the decade is known, or {@code undated}
 */
record Period(String key) {
    static final Period UNDATED = new Period("undated");
    private static final Pattern START = Pattern.compile("[12]\\d\\d[\\dxX?]");

    static Period of(@Nullable String date) {
        Matcher start = START.matcher(date == null ? "" : date);
        return start.lookingAt()
                ? new Period(start.group().toLowerCase(Locale.ROOT).replace('?', 'x'))
                : UNDATED;
    }

    boolean isYear() {
        return Character.isDigit(key.charAt(3));
    }

    int year() {
        return Integer.parseInt(key);
    }

    String heading() {
        return equals(UNDATED) ? "Undated" : key;
    }
}
