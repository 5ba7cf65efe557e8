package musiclist.naming;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Dates that do not start with their year: {@code 31.01.2024}, {@code 05/08/1977}, {@code May 1977}. */
final class YearLastDates {
    private static final int LONGEST = 40;
    private static final String YEAR = "((?:1[5-9]|20)\\d\\d)";
    private static final Pattern FIGURES = Pattern.compile("(\\d\\d?)([-./])(\\d\\d?)\\2" + YEAR);
    private static final Pattern WORDS =
            Pattern.compile("(?i)(?:(\\d\\d?)[a-z]{0,2}[-. ]+)?([a-z]{3,9})[-., ]+(?:(\\d\\d?)[a-z]{0,2},? )?" + YEAR);
    private static final Pattern ANYWHERE = Pattern.compile("(?<!\\d)" + YEAR + "(?!\\d)");

    private YearLastDates() {}

    /** Returns each date that the text may mean, year first and as exact as can be told. */
    static List<String> readings(String text) {
        if (text.length() > LONGEST) {
            return List.of();
        }
        List<String> exact = inFigures(text);
        if (exact.isEmpty()) {
            exact = inWords(text);
        }
        Matcher year = ANYWHERE.matcher(text);
        return exact.isEmpty() && year.find() ? List.of(year.group()) : exact;
    }

    /** With dots the day comes first. With slashes or dashes that depends on the writer's country. */
    static List<String> inFigures(String text) {
        Matcher parts = FIGURES.matcher(text);
        if (!parts.matches()) {
            return List.of();
        }
        int first = Integer.parseInt(parts.group(1));
        int second = Integer.parseInt(parts.group(3));
        return Stream.of(day(parts.group(4), second, first), day(parts.group(4), first, second))
                .flatMap(Optional::stream)
                .distinct()
                .limit(parts.group(2).equals(".") ? 1 : 2)
                .toList();
    }

    private static List<String> inWords(String text) {
        Matcher parts = WORDS.matcher(text);
        if (!parts.matches()) {
            return List.of();
        }
        String day = parts.group(1) != null ? parts.group(1) : parts.group(3);
        return Stream.of(Month.values())
                .filter(month -> month.name().startsWith(parts.group(2).toUpperCase(Locale.ROOT)))
                .map(month -> day == null
                        ? Optional.of(YearMonth.of(Integer.parseInt(parts.group(4)), month)
                                .toString())
                        : day(parts.group(4), month.getValue(), Integer.parseInt(day)))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> day(String year, int month, int day) {
        try {
            return Optional.of(LocalDate.of(Integer.parseInt(year), month, day).toString());
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }
}
