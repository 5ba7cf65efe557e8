package musiclist.base.dates;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the dates of a list. A two-digit year is never in the future, and a spreadsheet's day number is a date. */
public final class DateReader {
    private static final LocalDate SPREADSHEET_DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final Pattern DAY_NUMBER = Pattern.compile("\\s*([1-9]\\d{4})(?:[.,]\\d+)?\\s*");

    private final LocalDate today;

    public DateReader(LocalDate today) {
        this.today = today;
    }

    /** Returns whether the text is a way of saying that there is no date. */
    public static boolean saysNoDate(String text) {
        return DateSpellings.saysNoDate(text);
    }

    /** Returns the date if there is only one way to read it. */
    public @Nullable ShowDate certain(@Nullable String text) {
        return text == null ? null : ShowDate.onlyOne(readings(text).values());
    }

    /** Returns the date that each order makes of the text. An order that makes none is absent. */
    public Map<DateOrder, ShowDate> readings(String typed) {
        Matcher number = DAY_NUMBER.matcher(typed);
        if (!number.matches()) {
            return DateSpellings.readings(typed, today.getYear());
        }
        LocalDate day = SPREADSHEET_DAY_ZERO.plusDays(Integer.parseInt(number.group(1)));
        return day.isAfter(today.plusYears(1)) ? Map.of() : readings(day.toString());
    }

    /** Returns the part of a title that is a full date, if exactly one is. A year alone may be the album's name. */
    public @Nullable String dayIn(String title) {
        List<String> days = DateFinder.daysAndVersionsIn(title).stream()
                .filter(day -> day.readings().values().stream().anyMatch(ShowDate::isFull))
                .map(day -> title.substring(day.start(), day.end()))
                .toList();
        return days.size() == 1 ? days.get(0) : null;
    }
}
