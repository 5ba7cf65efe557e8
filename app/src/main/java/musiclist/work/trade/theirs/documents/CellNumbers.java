package musiclist.work.trade.theirs.documents;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Locale;
import java.util.regex.Pattern;

/** Writes the number in a cell as what its format makes of it: a date, a length of time, or a number. */
final class CellNumbers {
    static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    static final LocalDate DAY_ZERO_1904 = LocalDate.of(1904, 1, 1);

    private static final MathContext SHOWN_DIGITS = new MathContext(15);
    private static final int LAST_DAY = 2_900_000;
    private static final int SECONDS_A_DAY = 86_400;
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^]]*+]|general|standard|boolean|;.*");

    private CellNumbers() {}

    /** Takes a format such as {@code dd.mm.yy} or {@code 0.00}, and the day that the workbook counts from. */
    static String text(BigDecimal number, String format, LocalDate dayZero) {
        String code = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        double value = number.doubleValue();
        boolean inRange = value >= 0 && value < LAST_DAY;
        if (inRange && (code.contains("y") || code.contains("d"))) {
            return day(
                    dayZero.plusDays((long) (value + 0.5 / SECONDS_A_DAY)),
                    dayZero,
                    code.contains("d"),
                    code.contains("m"));
        }
        if (inRange && (code.contains("h") || code.contains("s"))) {
            long seconds = Math.round(value * SECONDS_A_DAY);
            return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
        }
        BigDecimal shown = number.round(SHOWN_DIGITS).stripTrailingZeros();
        String digits = Math.abs(shown.scale()) > 20 ? shown.toString() : shown.toPlainString();
        return code.matches("0{2,20}") ? "0".repeat(Math.max(0, code.length() - digits.length())) + digits : digits;
    }

    /**
     * Returns as much of a date as was typed. A spreadsheet stores "May 1977" as the first of May and hides the day,
     * and takes "1977" in a column of dates for day number 1977, in the year 1905.
     */
    static String day(LocalDate day, LocalDate dayZero, boolean showsDay, boolean showsMonth) {
        long number = day.toEpochDay() - dayZero.toEpochDay();
        if (number >= 1900 && number < 2100) {
            return Long.toString(number);
        }
        if (showsDay || day.getDayOfMonth() > 1) {
            return day.toString();
        }
        return showsMonth || day.getMonthValue() > 1 ? YearMonth.from(day).toString() : Integer.toString(day.getYear());
    }
}
