package musiclist.trade;

import static java.util.Objects.requireNonNullElse;
import static musiclist.trade.DateParts.YEAR;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The ways in which people write a date. Takes folded text, with an x for each unknown digit. */
final class DateSpellings {
    private static final LocalDate SPREADSHEET_DAY_ZERO = LocalDate.of(1899, 12, 30);

    private static final String PART = "([\\dx]{1,2})";
    private static final String GAP = "(?: ?[-./_\\\\年月] ?| )";
    private static final String REMARK = "(?:[^\\dx].*)?";
    private static final Pattern LEADING_WORDS = Pattern.compile("^(?:[a-wyz]+[.,]? |[~(\\[])+");
    private static final Pattern TOKEN = Pattern.compile("[\\dx]++|[a-z]++");

    /** The 02 of 10-11/02/1970, which is two nights, is no year. */
    private static final Pattern THREE_FIGURES =
            Pattern.compile(PART + GAP + PART + GAP + "'?([\\dx]{4}|[\\dx]{2}(?![-./]\\d))" + REMARK);

    private static final Pattern SIX_DIGITS = Pattern.compile("(\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern YEAR_FIRST = Pattern.compile(YEAR + GAP + PART + GAP + PART + REMARK);
    private static final Pattern EIGHT_DIGITS = Pattern.compile(YEAR + "(\\d\\d)(\\d\\d)[a-z]?");
    private static final Pattern DAY_NUMBER = Pattern.compile("([1-9]\\d{4})(?:[.,]\\d+)?");

    private static final Pattern YEAR_MONTH = Pattern.compile(YEAR + GAP + "(0?\\d|1[0-2]|xx)\\D*");
    private static final Pattern MONTH_YEAR = Pattern.compile(PART + GAP + YEAR);
    private static final Pattern YEARS = Pattern.compile(YEAR + " ?[-/] ?(?:" + YEAR + "|[2-9]\\d)");
    private static final Pattern DECADE = Pattern.compile("\\D*((?:19|20)?\\d)0(?:'?s|er)");
    private static final Pattern YEAR_ALONE =
            Pattern.compile("\\D*?(?:" + YEAR + "|(?<![\\dx])(\\d[\\dx]))(?:\\.0)?\\D*");

    private DateSpellings() {}

    /** Returns the parts under each order, or nothing for a text that is no date. */
    static Map<DateOrder, DateParts> read(String text, LocalDate today) {
        String figures = LEADING_WORDS.matcher(text).replaceFirst("");
        Matcher parts = THREE_FIGURES.matcher(figures);
        if (parts.matches() || parts.usePattern(SIX_DIGITS).matches()) {
            return Map.of(
                    DateOrder.DMY, new DateParts(parts.group(3), parts.group(2), parts.group(1)),
                    DateOrder.MDY, new DateParts(parts.group(3), parts.group(1), parts.group(2)),
                    DateOrder.YMD, new DateParts(parts.group(1), parts.group(2), parts.group(3)));
        }
        DateParts date = inAnyOrder(text, figures, today);
        return date == null ? Map.of() : Map.of(DateOrder.DMY, date, DateOrder.MDY, date, DateOrder.YMD, date);
    }

    private static @Nullable DateParts inAnyOrder(String text, String figures, LocalDate today) {
        Matcher parts = YEAR_FIRST.matcher(figures);
        if (parts.matches() || parts.usePattern(EIGHT_DIGITS).matches()) {
            return new DateParts(parts.group(1), parts.group(2), parts.group(3));
        }
        if (parts.usePattern(DAY_NUMBER).matches()) {
            return spreadsheetDay(Integer.parseInt(parts.group(1)), today);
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

    private static @Nullable DateParts spreadsheetDay(int number, LocalDate today) {
        LocalDate day = SPREADSHEET_DAY_ZERO.plusDays(number);
        String[] iso = day.toString().split("-", -1);
        return day.isAfter(today.plusYears(1)) ? null : new DateParts(iso[0], iso[1], iso[2]);
    }

    private static @Nullable DateParts withMonthName(List<String> tokens, int number) {
        String month = Integer.toString(number);
        List<String> figures =
                tokens.stream().filter(token -> token.matches("[\\dx]+")).toList();
        if (figures.size() == 1) {
            return DateParts.cannotBeDay(figures.get(0)) ? new DateParts(figures.get(0), month, null) : null;
        }
        if (figures.size() != 2) {
            return null;
        }
        int year = DateParts.cannotBeDay(figures.get(0)) ? 0 : 1;
        return new DateParts(figures.get(year), month, figures.get(1 - year));
    }

    private static @Nullable DateParts withoutDay(String text) {
        Matcher parts = YEAR_MONTH.matcher(text);
        if (parts.matches()) {
            return new DateParts(parts.group(1), parts.group(2), null);
        }
        if (parts.usePattern(MONTH_YEAR).matches()) {
            return new DateParts(parts.group(2), parts.group(1), null);
        }
        if (parts.usePattern(DECADE).matches()) {
            return new DateParts(parts.group(1) + "x", null, null);
        }
        if (parts.usePattern(YEARS).matches() || parts.usePattern(YEAR_ALONE).matches()) {
            return new DateParts(requireNonNullElse(parts.group(1), parts.group(2)), null, null);
        }
        return null;
    }
}
