package musiclist.base.dates;

import java.time.YearMonth;
import java.util.regex.Pattern;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** The figures of a date as they were typed, with an x for each unknown digit. They need not make a real day. */
record DateParts(
        String year, @Nullable String month, @Nullable String day) {
    static final String YEAR = "((?:1[5-9]|20)[\\dx]{2}|xxxx)";
    private static final Pattern WHOLE_YEAR = Pattern.compile(YEAR);

    /** Returns null if the calendar has no such date. */
    @Nullable
    ShowDate toDate(int latestShortYear) {
        String yyyy = ShortYears.full(year, latestShortYear);
        if (!WHOLE_YEAR.matcher(yyyy).matches()) {
            return null;
        }
        if (month == null) {
            return new ShowDate(yyyy);
        }
        String mm = twoPlaces(month);
        String dd = day == null ? "" : twoPlaces(day);
        if (dd.length() > 2 || known(mm) > 12 || known(dd) > daysIn(yyyy, mm)) {
            return null;
        }
        return new ShowDate(yyyy + "-" + mm + (dd.isEmpty() ? "" : "-" + dd));
    }

    static boolean cannotBeDay(String figure) {
        return figure.length() > 2 || known(figure) > 31;
    }

    private static int daysIn(String year, String month) {
        int leapIfUnknown = known(year) == 0 ? 2000 : known(year);
        return known(month) == 0
                ? 31
                : YearMonth.of(leapIfUnknown, known(month)).lengthOfMonth();
    }

    private static String twoPlaces(String figure) {
        if (figure.equals("x") || Texts.skip(figure, 0, "0") == figure.length()) {
            return "xx";
        }
        return figure.length() == 1 ? "0" + figure : figure;
    }

    private static int known(String figure) {
        return figure.isEmpty() || figure.contains("x") ? 0 : Integer.parseInt(figure);
    }
}
