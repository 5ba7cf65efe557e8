package musiclist.trade;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import musiclist.text.Fold;
import org.jspecify.annotations.Nullable;

/** Finds every way in which the text of one date can be read. */
public final class DateReader {
    private static final int LONGEST = 100;
    private static final LocalDate SPREADSHEET_DAY_ZERO = LocalDate.of(1899, 12, 30);

    private static final String PART = "([\\dx]{1,2})";
    private static final String YEAR = "((?:1[5-9]|20)[\\dx]{2}|xxxx)";
    private static final String GAP = "(?: ?[-./_\\\\年月] ?| )";
    private static final String REMARK = "(?:[^\\dx].*)?";
    private static final Pattern YEAR_FIRST = Pattern.compile(YEAR + GAP + PART + GAP + PART + REMARK);
    /** The 02 of 10-11/02/1970, which is two nights, is no year. */
    private static final Pattern YEAR_LAST =
            Pattern.compile(PART + GAP + PART + GAP + "'?([\\dx]{4}|[\\dx]{2}(?![-./]\\d))" + REMARK);

    private static final Pattern PACKED = Pattern.compile(YEAR + "(\\d\\d)(\\d\\d)[a-z]?");
    private static final Pattern PACKED_SHORT = Pattern.compile("(\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern SERIAL = Pattern.compile("([1-9]\\d{4})(?:[.,]\\d+)?");
    private static final Pattern YEAR_MONTH = Pattern.compile(YEAR + GAP + "(0?\\d|1[0-2]|xx)\\D*");
    private static final Pattern MONTH_YEAR = Pattern.compile(PART + GAP + YEAR);
    private static final Pattern YEARS = Pattern.compile(YEAR + " ?[-/] ?(?:" + YEAR + "|[2-9]\\d)");
    private static final Pattern DECADE = Pattern.compile("\\D*((?:19|20)?\\d)0(?:'?s|er)");
    private static final Pattern YEAR_ALONE =
            Pattern.compile("\\D*?(?:" + YEAR + "|(?<![\\dx])(\\d[\\dx]))(?:\\.0)?\\D*");

    private static final Pattern TIME = Pattern.compile("(?:t|,? )\\d{1,2}:\\d\\d[\\d:.+z-]*(?: ?[ap]m)?");
    private static final Pattern LEADING_WORDS = Pattern.compile("^(?:[a-wyz]+[.,]? |[~(\\[])+");
    private static final Pattern NTH_SHOW = Pattern.compile("(?:1st|2nd) (?:show|set)|(?:show|set) [12]\\b");
    private static final Pattern TOKEN = Pattern.compile("[\\dx]++|[a-z]++");
    private static final Pattern NO_DATE = Pattern.compile(
            "[-x0./ ]*|n[/.]? ?[ad]\\.?|none|no date|undated|unk(?:nown)?(?: date)?|var(?:ious|\\.)?(?: dates)?|misc\\.?"
                    + "|tb[ad]|unbekannt|div(?:erse|\\.)?|onbekend|inconnue?");

    private final LocalDate today;

    public DateReader(LocalDate today) {
        this.today = today;
    }

    /** Returns whether the text is a way of saying that there is no date. */
    public static boolean saysNoDate(String text) {
        return text.length() <= LONGEST && NO_DATE.matcher(plain(text)).matches();
    }

    /** Returns the date if there is only one way to read it. */
    public @Nullable ShowDate certain(@Nullable String text) {
        Set<ShowDate> dates =
                text == null ? Set.of() : Set.copyOf(readings(text).values());
        return dates.size() == 1 ? dates.iterator().next() : null;
    }

    /** Returns the date that each order makes of the text. An order that makes none is absent. */
    public Map<DateOrder, ShowDate> readings(String typed) {
        Map<DateOrder, ShowDate> readings = new EnumMap<>(DateOrder.class);
        if (typed.length() > LONGEST || saysNoDate(typed)) {
            return readings;
        }
        String text = NTH_SHOW.matcher(TIME.matcher(plain(typed)).replaceFirst(""))
                .replaceFirst("")
                .strip();
        String figures = LEADING_WORDS.matcher(text).replaceFirst("");
        Matcher parts = YEAR_LAST.matcher(figures);
        if (parts.matches() || parts.usePattern(PACKED_SHORT).matches()) {
            add(readings, DateOrder.DMY, date(parts.group(3), parts.group(2), parts.group(1)));
            add(readings, DateOrder.MDY, date(parts.group(3), parts.group(1), parts.group(2)));
            add(readings, DateOrder.YMD, date(parts.group(1), parts.group(2), parts.group(3)));
        } else {
            ShowDate date = inAnyOrder(text, figures);
            Stream.of(DateOrder.values()).forEach(order -> add(readings, order, date));
        }
        return readings;
    }

    private @Nullable ShowDate inAnyOrder(String text, String figures) {
        Matcher parts = YEAR_FIRST.matcher(figures);
        if (parts.matches() || parts.usePattern(PACKED).matches()) {
            return date(parts.group(1), parts.group(2), parts.group(3));
        }
        if (parts.usePattern(SERIAL).matches()) {
            LocalDate day = SPREADSHEET_DAY_ZERO.plusDays(Integer.parseInt(parts.group(1)));
            return day.isAfter(today.plusYears(1)) ? null : new ShowDate(day.toString());
        }
        List<String> tokens =
                TOKEN.matcher(text).results().map(MatchResult::group).toList();
        int[] months = tokens.stream()
                .mapToInt(MonthNames::numberOf)
                .filter(month -> month > 0)
                .toArray();
        // A weekday may look like a month, as "mar." does in French, and comes before it.
        return months.length > 0 ? withMonthName(tokens, months[months.length - 1]) : withoutDay(figures);
    }

    private @Nullable ShowDate withMonthName(List<String> tokens, int number) {
        String month = Integer.toString(number);
        List<String> figures =
                tokens.stream().filter(token -> token.matches("[\\dx]+")).toList();
        if (figures.size() == 1) {
            return cannotBeDay(figures.get(0)) ? date(figures.get(0), month, null) : null;
        }
        if (figures.size() != 2) {
            return null;
        }
        int year = cannotBeDay(figures.get(0)) ? 0 : 1;
        return date(figures.get(year), month, figures.get(1 - year));
    }

    private @Nullable ShowDate withoutDay(String text) {
        Matcher parts = YEAR_MONTH.matcher(text);
        if (parts.matches()) {
            return date(parts.group(1), parts.group(2), null);
        }
        if (parts.usePattern(MONTH_YEAR).matches()) {
            return date(parts.group(2), parts.group(1), null);
        }
        if (parts.usePattern(DECADE).matches()) {
            return date(parts.group(1) + "x", null, null);
        }
        if (parts.usePattern(YEARS).matches() || parts.usePattern(YEAR_ALONE).matches()) {
            return date(requireNonNullElse(parts.group(1), parts.group(2)), null, null);
        }
        return null;
    }

    private @Nullable ShowDate date(String typedYear, @Nullable String typedMonth, @Nullable String typedDay) {
        String year = typedYear.length() == 2 ? century(typedYear) + typedYear : typedYear;
        if (!year.matches(YEAR)) {
            return null;
        }
        if (typedMonth == null) {
            return new ShowDate(year);
        }
        String month = twoPlaces(typedMonth);
        String day = typedDay == null ? "" : twoPlaces(typedDay);
        if (day.length() > 2 || known(month) > 12 || known(day) > daysIn(year, month)) {
            return null;
        }
        return new ShowDate(year + "-" + month + (day.isEmpty() ? "" : "-" + day));
    }

    /** Nobody has a tape of next year. */
    private String century(String year) {
        if (year.startsWith("x")) {
            return "xx";
        }
        return Integer.parseInt(year.replace('x', '0')) <= today.getYear() % 100 ? "20" : "19";
    }

    private static int daysIn(String year, String month) {
        int leapIfUnknown = known(year) == 0 ? 2000 : known(year);
        return known(month) == 0
                ? 31
                : YearMonth.of(leapIfUnknown, known(month)).lengthOfMonth();
    }

    private static boolean cannotBeDay(String figure) {
        return figure.length() > 2 || known(figure) > 31;
    }

    private static String twoPlaces(String figure) {
        if (figure.matches("0+|x")) {
            return "xx";
        }
        return figure.length() == 1 ? "0" + figure : figure;
    }

    private static int known(String figure) {
        return figure.isEmpty() || figure.contains("x") ? 0 : Integer.parseInt(figure);
    }

    /** A question mark after a whole date doubts it, and one inside stands for a digit. */
    private static String plain(String text) {
        return Fold.fold(text)
                .strip()
                .replaceAll("\\s+", " ")
                .replaceFirst("(?<=\\d\\d)(?<!\\b(?:19|20)\\d) ?\\(?\\?\\)?$", "")
                .replace('?', 'x');
    }

    private static void add(Map<DateOrder, ShowDate> readings, DateOrder order, @Nullable ShowDate date) {
        if (date != null) {
            readings.put(order, date);
        }
    }
}
