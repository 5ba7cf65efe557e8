package musiclist.search.query;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.api.Options;
import musiclist.base.dates.DateSpan;
import musiclist.base.text.Lengths;
import org.jspecify.annotations.Nullable;

/** Reads the values of the numeric fields, with their units. */
public final class Amounts {
    private static final Pattern NUMBER = Pattern.compile("(\\d{1,15}(?:\\.\\d{1,9})?)([a-z]*)");
    private static final Pattern LENGTH =
            Pattern.compile("(?=.)(?:(\\d{1,6}(?:\\.\\d+)?)h)?(?:(\\d{1,6}(?:\\.\\d+)?)m(?:in)?)?(?:(\\d{1,9})s)?");
    private static final Pattern AGE = Pattern.compile("(\\d{1,5})([hdwmy])");

    /** The numbers that a typed value stands for: {@code 2026-05} is every moment of that month. */
    record Amount(double low, double high) {
        static Amount exactly(double number) {
            return new Amount(number, number);
        }

        static Amount roundedTo(double number, double unit) {
            return new Amount(number - unit / 2, Math.nextDown(number + unit / 2));
        }
    }

    private Amounts() {}

    /** Reads a value that stands alone, where {@code 7d} is the last seven days and {@code 500M} about that much. */
    static @Nullable Amount alone(Field field, String typed, Clock clock) {
        String text = typed.toLowerCase(Locale.ROOT);
        Amount amount = field == Field.SIZE ? size(text, true) : bound(field, text, clock);
        boolean age = (field == Field.ADDED || field == Field.CHANGED || field == Field.VERIFIED)
                && AGE.matcher(text).matches();
        return amount != null && age ? new Amount(amount.low, Double.POSITIVE_INFINITY) : amount;
    }

    /** Reads a size such as {@code 32G}. Returns -1 if it is none. */
    public static long bytes(String typed) {
        Amount amount = size(typed.toLowerCase(Locale.ROOT), false);
        return amount == null ? -1 : (long) amount.low;
    }

    /** Reads one end of a range. */
    static @Nullable Amount bound(Field field, String typed, Clock clock) {
        String text = typed.toLowerCase(Locale.ROOT);
        return switch (field) {
            case LOSSLESS, ONLINE -> flag(text);
            case SHNID -> Field.isWholeNumber(text) ? Amount.exactly(Double.parseDouble(text)) : null;
            case BITS -> bits(text);
            case RATE -> rate(text);
            case SIZE -> size(text, false);
            case DURATION -> length(text);
            default -> moment(text, clock);
        };
    }

    /** Says what the field takes, for an error message. */
    static String expected(Field field) {
        return switch (field) {
            case LOSSLESS, ONLINE -> "yes or no";
            case SHNID -> "a whole number such as 4982";
            case BITS -> "a number such as 16 or 24";
            case RATE -> "a sample rate such as 44100 or 96k";
            case SIZE -> "a size such as 500M or 1.5G";
            case DURATION -> "a length such as 45:00, 1:30:00 or 90m";
            case VERIFIED ->
                String.join(", ", Field.VERIFIED_STATES) + ", a date such as 2026-05-01 or an age such as 1y";
            case DATE -> "a date such as 1977, 1977-05-08 or 197x";
            default -> "a date such as 2026-05-01, an age such as 12h, 7d, 2w, 6m or 1y, today or yesterday";
        };
    }

    private static @Nullable Amount flag(String text) {
        Boolean truth = Options.truth(text);
        return truth == null ? null : Amount.exactly(truth ? 1 : 0);
    }

    private static @Nullable Amount bits(String text) {
        return text.matches("\\d{1,3}") ? Amount.exactly(Integer.parseInt(text)) : null;
    }

    private static @Nullable Amount rate(String text) {
        Matcher number = NUMBER.matcher(text);
        if (!number.matches()) {
            return null;
        }
        double value = Double.parseDouble(number.group(1));
        return switch (number.group(2)) {
            case "" -> Amount.roundedTo(value < 1000 ? value * 1000 : value, 1);
            case "k", "khz" -> Amount.roundedTo(value * 1000, 1);
            case "hz" -> Amount.roundedTo(value, 1);
            default -> null;
        };
    }

    private static @Nullable Amount size(String text, boolean about) {
        Matcher number = NUMBER.matcher(text);
        if (!number.matches() || !number.group(2).matches("b?|[kmgt](i?b)?")) {
            return null;
        }
        double unit = Math.pow(
                1024,
                number.group(2).isEmpty() ? 0 : "bkmgt".indexOf(number.group(2).charAt(0)));
        BigDecimal value = new BigDecimal(number.group(1));
        double bytes = value.doubleValue() * unit;
        return about ? Amount.roundedTo(bytes, value.ulp().doubleValue() * unit) : Amount.exactly(bytes);
    }

    /** Lengths are compared as they are shown, rounded to the second. */
    private static @Nullable Amount length(String text) {
        Matcher units = LENGTH.matcher(text);
        if (units.matches()) {
            return Amount.roundedTo(part(units, 1) * 3600 + part(units, 2) * 60 + part(units, 3), 1);
        }
        if (text.matches("\\d{1,9}(\\.\\d+)?")) {
            return Amount.roundedTo(Double.parseDouble(text), 1);
        }
        Double seconds = Lengths.parse(text);
        return seconds == null ? null : Amount.roundedTo(seconds, 1);
    }

    private static double part(Matcher units, int group) {
        return units.group(group) == null ? 0 : Double.parseDouble(units.group(group));
    }

    private static @Nullable Amount moment(String text, Clock clock) {
        ZonedDateTime now = ZonedDateTime.now(clock);
        Matcher age = AGE.matcher(text);
        if (age.matches()) {
            return Amount.exactly(millis(now.minus(Long.parseLong(age.group(1)), unit(age.group(2)))));
        }
        LocalDate today = now.toLocalDate();
        DateSpan days = switch (text) {
            case "today" -> new DateSpan(today, today);
            case "yesterday" -> new DateSpan(today.minusDays(1), today.minusDays(1));
            default -> DateSpan.of(text);
        };
        if (days == null) {
            return null;
        }
        ZoneId zone = clock.getZone();
        return new Amount(
                millis(days.first().atStartOfDay(zone)),
                millis(days.last().plusDays(1).atStartOfDay(zone)) - 1);
    }

    private static ChronoUnit unit(String letter) {
        return switch (letter) {
            case "h" -> ChronoUnit.HOURS;
            case "d" -> ChronoUnit.DAYS;
            case "w" -> ChronoUnit.WEEKS;
            case "m" -> ChronoUnit.MONTHS;
            default -> ChronoUnit.YEARS;
        };
    }

    private static double millis(ZonedDateTime time) {
        return (double) time.toInstant().toEpochMilli();
    }
}
