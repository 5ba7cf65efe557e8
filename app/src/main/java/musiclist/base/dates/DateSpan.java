package musiclist.base.dates;

import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The days that a date may stand for: {@code 197x} is ten years, {@code 1975-xx-xx} one, {@code 1977-05-08} a day. */
public record DateSpan(LocalDate first, LocalDate last) {
    public static final DateSpan ALWAYS = new DateSpan(LocalDate.MIN, LocalDate.MAX);

    /** Reads a date in a query, which must be nothing but a date. */
    public static @Nullable DateSpan of(String text) {
        Reading reading = new Reading(text);
        DateSpan span = reading.date();
        return reading.isWhole() ? span : null;
    }

    /** Returns the span of a folded date that starts with its year, or else each day or month that the text may mean. */
    public static List<DateSpan> meaningsOf(String folded, Clock clock) {
        DateSpan span = of(folded);
        if (span != null) {
            return hasDigitAfterUnknown(folded) ? List.of() : List.of(span);
        }
        if (!Dates.isDate(folded)) {
            return List.of();
        }
        List<DateSpan> spans = new ArrayList<>();
        for (ShowDate date :
                Set.copyOf(new DateReader(LocalDate.now(clock)).readings(folded).values())) {
            DateSpan reading = of(date.iso());
            if (reading != null && date.iso().contains("-") && !date.iso().contains("x")) {
                spans.add(reading);
            }
        }
        return spans;
    }

    /** The span of 197x-05-08 would hold many other days. */
    private static boolean hasDigitAfterUnknown(String date) {
        boolean unknown = false;
        for (int at = 0; at < date.length(); at++) {
            if (unknown && Character.isDigit(date.charAt(at))) {
                return true;
            }
            unknown |= VagueDates.isUnknownDigit(date.charAt(at));
        }
        return false;
    }

    /** Reads as much of an album's date as makes sense: {@code 1977-05-08 early} is that day. */
    public static @Nullable DateSpan atStartOf(String text) {
        return new Reading(text).date();
    }

    /** Returns what {@link #atStartOf} reads, in the form of {@link ShowDate#iso}. */
    static String isoAtStartOf(String text) {
        Reading reading = new Reading(text);
        reading.date();
        return reading.iso.toString();
    }

    public boolean encloses(DateSpan other) {
        return !other.first.isBefore(first) && !other.last.isAfter(last);
    }

    private record Part(int low, int high) {}

    private static final class Reading {
        private final String text;
        private final StringBuilder iso = new StringBuilder();
        private int at;

        Reading(String text) {
            this.text = text;
        }

        @Nullable
        DateSpan date() {
            int digits = digitsFrom(0);
            if (digits < 4 || VagueDates.isUnknownDigit(text.charAt(0))) {
                return null;
            }
            boolean compact = digits >= 8;
            Part year = digits(0, 4);
            at = 4;
            appendDigits(0, 4);
            Part month = next(compact, 12);
            YearMonth from = YearMonth.of(year.low, month == null ? 1 : month.low);
            YearMonth to = YearMonth.of(year.high, month == null ? 12 : month.high);
            Part day = month == null ? null : next(compact, year.low == year.high ? to.lengthOfMonth() : 31);
            return day == null
                    ? new DateSpan(from.atDay(1), to.atEndOfMonth())
                    : new DateSpan(day(from, day.low), day(to, day.high));
        }

        boolean isWhole() {
            return text.substring(at).chars().allMatch(VagueDates::isUnknownDigit);
        }

        /** Reads a month or a day. Zero is how some taggers write "unknown". */
        private @Nullable Part next(boolean compact, int most) {
            if (!compact && (at == text.length() || "-./".indexOf(text.charAt(at)) < 0)) {
                return null;
            }
            int start = compact ? at : at + 1;
            int count = compact ? 2 : digitsFrom(start);
            if (count == 0 || (count > 2 && !VagueDates.isUnknownDigit(text.charAt(start + 2)))) {
                return null;
            }
            int end = start + Math.min(count, 2);
            Part part = digits(start, end);
            if (part.low > most) {
                return null;
            }
            at = end;
            if (part.high == 0 || part.high - part.low == 99 || (count == 1 && part.high != part.low)) {
                iso.append("-xx");
            } else {
                iso.append(count == 1 ? "-0" : "-");
                appendDigits(start, end);
            }
            return new Part(Math.max(part.low, 1), part.high == 0 ? most : Math.min(part.high, most));
        }

        private void appendDigits(int start, int end) {
            for (int index = start; index < end; index++) {
                iso.append(VagueDates.isUnknownDigit(text.charAt(index)) ? 'x' : text.charAt(index));
            }
        }

        private Part digits(int start, int end) {
            int low = 0;
            int high = 0;
            for (int index = start; index < end; index++) {
                char digit = text.charAt(index);
                low = low * 10 + (VagueDates.isUnknownDigit(digit) ? 0 : digit - '0');
                high = high * 10 + (VagueDates.isUnknownDigit(digit) ? 9 : digit - '0');
            }
            return new Part(low, high);
        }

        private int digitsFrom(int start) {
            int end = start;
            while (end < text.length() && isDigit(text.charAt(end))) {
                end++;
            }
            return end - start;
        }

        private static boolean isDigit(char letter) {
            return (letter >= '0' && letter <= '9') || VagueDates.isUnknownDigit(letter);
        }

        private static LocalDate day(YearMonth month, int day) {
            return month.atDay(Math.min(day, month.lengthOfMonth()));
        }
    }
}
