package musiclist.base.dates;

import static java.util.Objects.requireNonNullElse;
import static musiclist.base.dates.DateParts.YEAR;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.base.text.Fold;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** The ways in which people write a date. The patterns are for folded text with an x for each unknown digit. */
final class DateSpellings {

    private static final int LONGEST = 100;
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern DOUBT = Pattern.compile("(?<=\\d\\d)(?<!\\b(?:19|20)\\d) ?\\(?\\?\\)?$");
    private static final Pattern TIME = Pattern.compile("(?:t|,? )\\d{1,2}:\\d\\d[\\d:.+z-]*(?: ?[ap]m)?");
    private static final Pattern NTH_SHOW = Pattern.compile("(?:1st|2nd) (?:show|set)|(?:show|set) [12]\\b");
    private static final Pattern NO_DATE = Pattern.compile(
            "[-x0./ ]*|n[/.]? ?[ad]\\.?|none|no date|undated|unk(?:nown)?(?: date)?|var(?:ious|\\.)?(?: dates)?|misc\\.?"
                    + "|tb[ad]|unbekannt|div(?:erse|\\.)?|onbekend|inconnue?");
    private static final Pattern DOTTED = Pattern.compile("\\d\\. ?\\d\\d?\\. ?\\d");

    private static final String PART = "([\\dx]{1,2})";
    private static final String GAP = "(?: ?[-./_\\\\年月] ?| )";
    private static final String REMARK = "(?:[^\\dx].*)?";
    private static final Pattern LEADING_WORDS = Pattern.compile("^(?:[a-wyz]+[.,]? |[~(\\[])+");
    private static final Pattern TOKEN = Pattern.compile("[\\dx]++|[a-z]++|[\\p{L}&&[^a-z]]++");

    /** The 02 of 10-11/02/1970, which is two nights, is no year. */
    private static final Pattern THREE_FIGURES =
            Pattern.compile(PART + GAP + PART + GAP + "'?([\\dx]{4}|[\\dx]{2}(?![-./]\\d))" + REMARK);

    private static final Pattern SIX_DIGITS = Pattern.compile("(\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern YEAR_FIRST = Pattern.compile(YEAR + GAP + PART + GAP + PART + REMARK);
    private static final Pattern EIGHT_DIGITS = Pattern.compile(YEAR + "(\\d\\d)(\\d\\d)[a-z]?");

    private static final Pattern YEAR_MONTH = Pattern.compile(YEAR + GAP + "(0?\\d|1[0-2]|xx)\\D*");
    private static final Pattern MONTH_YEAR = Pattern.compile(PART + GAP + YEAR);
    private static final Pattern YEARS = Pattern.compile(YEAR + " ?[-/] ?(?:" + YEAR + "|[2-9]\\d)");
    private static final Pattern DECADE = Pattern.compile("\\D*((?:19|20)?\\d)0(?:'?s|er)");
    private static final Pattern YEAR_ALONE =
            Pattern.compile("\\D*?(?:" + YEAR + "|(?<![\\dx])(\\d[\\dx]))(?:\\.0)?\\D*");

    private DateSpellings() {}

    static boolean saysNoDate(String text) {
        return text.length() <= LONGEST && NO_DATE.matcher(plain(text)).matches();
    }

    /** Returns the date that each order makes of the text. An order that makes none is absent. */
    static Map<DateOrder, ShowDate> readings(String typed, int latestShortYear) {
        Map<DateOrder, ShowDate> readings = new EnumMap<>(DateOrder.class);
        String text = typed.length() > LONGEST ? "" : plain(typed);
        if (!NO_DATE.matcher(text).matches()) {
            String timeless = TIME.matcher(text).replaceFirst("");
            parts(NTH_SHOW.matcher(timeless).replaceFirst("").strip())
                    .forEach(
                            (order, parts) -> readings.computeIfAbsent(order, unused -> parts.toDate(latestShortYear)));
        }
        return readings;
    }

    /** Returns the readings of a date that has no others beside it to show the order. With dots the day comes first. */
    static Map<DateOrder, ShowDate> likelyReadings(String typed) {
        Map<DateOrder, ShowDate> readings = readings(typed, ShortYears.LATEST);
        if (readings.containsKey(DateOrder.DMY) && DOTTED.matcher(typed).find()) {
            readings.values().retainAll(List.of(readings.get(DateOrder.DMY)));
        }
        return readings;
    }

    /** Returns the words and the figures of folded text. */
    static List<String> tokens(String text) {
        return TOKEN.matcher(text).results().map(MatchResult::group).toList();
    }

    static boolean isFigure(String token) {
        return Texts.skip(token, 0, "0123456789x") == token.length();
    }

    /** A question mark after a whole date is dropped, and one inside stands for a digit. */
    private static String plain(String text) {
        String spaced = SPACES.matcher(Fold.fold(text).strip()).replaceAll(" ");
        return DOUBT.matcher(spaced).replaceFirst("").replace('?', 'x');
    }

    private static Map<DateOrder, DateParts> parts(String text) {
        String figures = LEADING_WORDS.matcher(text).replaceFirst("");
        Matcher parts = THREE_FIGURES.matcher(figures);
        if (parts.matches() || parts.usePattern(SIX_DIGITS).matches()) {
            return Map.of(
                    DateOrder.DMY, new DateParts(parts.group(3), parts.group(2), parts.group(1)),
                    DateOrder.MDY, new DateParts(parts.group(3), parts.group(1), parts.group(2)),
                    DateOrder.YMD, new DateParts(parts.group(1), parts.group(2), parts.group(3)));
        }
        DateParts date = inAnyOrder(text, figures);
        return date == null ? Map.of() : Map.of(DateOrder.DMY, date, DateOrder.MDY, date, DateOrder.YMD, date);
    }

    private static @Nullable DateParts inAnyOrder(String text, String figures) {
        Matcher parts = YEAR_FIRST.matcher(figures);
        if (parts.matches() || parts.usePattern(EIGHT_DIGITS).matches()) {
            return new DateParts(parts.group(1), parts.group(2), parts.group(3));
        }
        List<String> tokens = tokens(text);
        int[] months = tokens.stream()
                .mapToInt(MonthNames::numberOf)
                .filter(month -> month > 0)
                .toArray();
        // A weekday may look like a month, as "mar." does in French, and comes before it.
        return months.length > 0 ? withMonthName(tokens, months[months.length - 1]) : withoutDay(figures);
    }

    private static @Nullable DateParts withMonthName(List<String> tokens, int number) {
        String month = Integer.toString(number);
        List<String> figures = tokens.stream().filter(DateSpellings::isFigure).toList();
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
