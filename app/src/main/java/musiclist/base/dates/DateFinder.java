package musiclist.base.dates;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.base.text.Fold;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** Finds the days inside a line of prose or a folder's name. Each pattern is tried at a number and has a bounded length. */
public final class DateFinder {
    private static final int FEWEST_DIGITS = 3;
    private static final int LONGEST_WORD = 10;
    private static final String GAPS = "-./_, ";

    private static final String ALONE = "(?<!\\d[-./:])";
    private static final String DAY = "\\d\\d?(?:st|nd|rd|th|er|º)?";
    private static final String MONTH = "(?<month>\\p{L}{3,10}+)";
    private static final String YEAR = "(?<year>\\d{4}|['’]?\\d\\d)(?![-./:]?\\d)";

    private static final Pattern YEAR_FIRST = pattern("\\d{4}([-./_])(?:\\d\\d?|[x?]{2})\\1(?:\\d\\d?|[x?]{2})(?!\\d)"
            + "|(?<![\\da-f]{5})(?:19|20)\\d{6}(?!\\d|[\\da-f]{5}| b(?:ytes)?\\b)");
    private static final Pattern FIGURES =
            pattern(ALONE + "\\d\\d?([-./_])\\d\\d?\\1(?:\\d{4}|\\d\\d)(?!\\d|\\1\\d|:\\d)");
    private static final Pattern DAY_MONTH_YEAR =
            pattern(ALONE + DAY + "[-./_ ]{0,2}(?:of |de )?" + MONTH + "[-./_, ]{0,3}(?:of |del? )?" + YEAR);
    private static final Pattern YEAR_MONTH_DAY =
            pattern("\\d{4}[-./_, ]{1,2}" + MONTH + "[-./_ ]{0,2}" + DAY + "(?![.:]?\\d)");
    private static final Pattern DAY_YEAR = pattern(DAY + "[-./_, ]{1,3}" + YEAR);

    /** Numbers such as 1.2.10, v10.11.12 and 4.05.33 are more often versions and times than days. */
    private static final Pattern VERSION_OR_TIME = pattern("(?:\\d\\.\\d\\d?|\\d\\d\\.\\d)\\.[0-4]\\d"
            + "|[\\d.]{5}\\.[34]\\d|(?<=\\bv|\\bv\\.|\\bversion )[\\d.]{4,6}\\d\\d");

    private final String line;

    private DateFinder(String line) {
        this.line = line;
    }

    /** Returns each day in the line, from left to right. Its month and day may be unknown after a year of four digits. */
    public static List<FoundDate> daysIn(String line) {
        List<FoundDate> days = daysAndVersionsIn(line);
        return days.isEmpty()
                ? days
                : days.stream().filter(day -> !isVersionOrTime(line, day)).toList();
    }

    /** As {@link #daysIn}, for text in which {@code 8.5.12} is a day. */
    public static List<FoundDate> daysAndVersionsIn(String line) {
        if (!hasEnoughDigits(line)) {
            return List.of();
        }
        DateFinder finder = new DateFinder(line);
        List<FoundDate> days = new ArrayList<>();
        int at = 0;
        while (at < line.length()) {
            FoundDate day = Texts.isDigit(line.charAt(at)) ? finder.dayAt(at) : null;
            if (day == null) {
                at = Math.max(at + 1, Texts.digitsEnd(line, at));
            } else {
                days.add(finder.withWeekday(day));
                at = day.end();
            }
        }
        return days;
    }

    private static boolean hasEnoughDigits(String line) {
        int digits = 0;
        for (int at = 0; at < line.length() && digits < FEWEST_DIGITS; at++) {
            digits += Texts.isDigit(line.charAt(at)) ? 1 : 0;
        }
        return digits == FEWEST_DIGITS;
    }

    private static boolean isVersionOrTime(String line, FoundDate day) {
        return VERSION_OR_TIME
                .matcher(line)
                .useTransparentBounds(true)
                .region(day.start(), day.end())
                .matches();
    }

    private @Nullable FoundDate dayAt(int at) {
        int digits = Texts.digitsEnd(line, at) - at;
        Matcher match = (digits <= 2 ? FIGURES : YEAR_FIRST)
                .matcher(line)
                .useTransparentBounds(true)
                .region(at, line.length());
        if (match.lookingAt()) {
            return read(at, match.end(), digits == 4);
        }
        if (match.usePattern(digits <= 2 ? DAY_MONTH_YEAR : YEAR_MONTH_DAY).lookingAt()
                && MonthNames.isUsual(Fold.fold(match.group("month")))
                && (digits > 2 || endsInYear(at, match))) {
            return read(at, match.end(), false);
        }
        if (!match.usePattern(DAY_YEAR).lookingAt()) {
            return null;
        }
        int month = startOfWordBefore(at);
        return MonthNames.isUsual(wordAt(month)) && endsInYear(month, match) ? read(month, match.end(), false) : null;
    }

    /** The 29 of "03 April 29" may be a day, so it counts as a year only in the form 03-Apr-29. */
    private boolean endsInYear(int start, Matcher match) {
        return DateParts.cannotBeDay(match.group("year"))
                || line.substring(start, match.end()).indexOf(' ') < 0;
    }

    private @Nullable FoundDate read(int start, int end, boolean mayBePartial) {
        Map<DateOrder, ShowDate> readings = DateSpellings.likelyReadings(line.substring(start, end));
        readings.values().removeIf(date -> !mayBePartial && !date.isFull());
        return readings.isEmpty() ? null : new FoundDate(start, end, readings);
    }

    private FoundDate withWeekday(FoundDate day) {
        int start = startOfWordBefore(day.start());
        if (List.of("the", "den", "le").contains(wordAt(start))) {
            start = startOfWordBefore(start);
        }
        String word = wordAt(start);
        DayOfWeek weekday = Weekdays.named(word);
        if (weekday == null) {
            return day;
        }
        Map<DateOrder, ShowDate> fitting = new EnumMap<>(day.readings());
        fitting.values()
                .removeIf(date -> !date.isFull() || LocalDate.parse(date.iso()).getDayOfWeek() != weekday);
        if (!fitting.isEmpty()) {
            return new FoundDate(start, day.end(), fitting);
        }
        // A short word that does not fit the day, as in "Rising Sun", is no weekday.
        return word.length() <= 3 ? day : new FoundDate(start, day.end(), day.readings());
    }

    /** Returns the index itself if no word of a month's or weekday's length comes just before it. */
    private int startOfWordBefore(int index) {
        int end = index;
        while (end > index - 3 && GAPS.indexOf(Texts.charAt(line, end - 1)) >= 0) {
            end--;
        }
        int start = end;
        while (end - start <= LONGEST_WORD && Character.isLetter(Texts.charAt(line, start - 1))) {
            start--;
        }
        return start == end || end - start > LONGEST_WORD ? index : start;
    }

    private String wordAt(int start) {
        int end = start;
        while (Character.isLetter(Texts.charAt(line, end))) {
            end++;
        }
        return Fold.fold(line.substring(start, end));
    }

    private static Pattern pattern(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }
}
