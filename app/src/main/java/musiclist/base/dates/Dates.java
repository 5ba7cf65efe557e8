package musiclist.base.dates;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import musiclist.base.text.Fold;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * Dates in tags and names. They stay text, because collectors know many of them only in part. A date that starts with its
 * year is read without regular expressions, which are slow to load. Two digits stand for a year from 1930 to 2029.
 */
public final class Dates {
    private static final String UNKNOWN = "xX?";
    private static final String SEPARATORS = "-./_";
    private static final int LONGEST_WITH_YEAR = 40;

    private Dates() {}

    /** Returns whether a tag says nothing that the folder's date does not, as {@code 1977} for {@code 1977-05-08}. */
    public static boolean repeatsWithLessDetail(String tagDate, String folderDate) {
        String tag = tagDate.strip();
        String folder = dashed(folderDate.strip());
        if (!startsLikeYear(tag)) {
            return (tag.length() == 2 && folder.startsWith(tag, 2))
                    || readings(tag).stream().anyMatch(folder::startsWith);
        }
        String known = withoutUnknownParts(dashed(tag));
        return folder.length() > known.length()
                && folder.startsWith(known)
                && !Texts.isDigit(folder.charAt(known.length()));
    }

    /**
     * Returns a date as ranges and orders need it: year first, with dashes, and as much of it as is beyond doubt. Text
     * without a certain year stays as it is.
     */
    public static String yearFirst(String date) {
        if (startsLikeYear(date) && !hasMonthNameAfterYear(date)) {
            return dashed(date);
        }
        List<String> readings = readings(date);
        if (readings.size() > 1) {
            readings = readings.stream()
                    .map(reading -> reading.substring(0, 4))
                    .distinct()
                    .toList();
        }
        return readings.size() == 1 ? readings.get(0) : date;
    }

    /** Returns yyyy, yyyy-mm or yyyy-mm-dd with an x for each unknown digit, or null without a year or a decade. */
    public static @Nullable String iso(String typed) {
        String date = yearFirst(typed.strip());
        return startsLikeYear(date) && Texts.digitsEnd(date, 0) >= 3 ? DateSpan.isoAtStartOf(date) : null;
    }

    /** Returns whether the text is a date and nothing else: {@code Summer 1970} is, {@code Live 1970} is not. */
    public static boolean isDate(String text) {
        for (int at = 1; at < text.length(); at++) {
            if (isPairAt(text, at - 1)) {
                return WholeDates.isDate(text);
            }
        }
        return false;
    }

    /** Returns a tag's date with dashes and without a time of day, or null for a filler such as {@code 0000}. */
    public static @Nullable String fromTag(String value) {
        String text = value.strip();
        if (!startsLikeYear(text) && Texts.digitsEnd(text, 0) != 8) {
            List<String> days = isFiguresWithYearLast(text) ? readings(text) : List.of();
            return isFiller(text) ? null : days.size() == 1 && days.get(0).length() == 10 ? days.get(0) : text;
        }
        String date = dashed(text);
        if (date.length() > 10 && isDayAt(date, 2) && isTimeAt(date, 10)) {
            date = date.substring(0, 10);
        }
        while (date.endsWith("-00") && date.length() <= 10) {
            date = date.substring(0, date.length() - 3);
        }
        return isFiller(date) ? null : date;
    }

    /** Returns whether a date has a year, a month and a day, of which digits may be unknown. */
    public static boolean hasDay(@Nullable String typed) {
        if (typed == null || typed.length() < "77-5-8".length()) {
            return false;
        }
        String date = yearFirst(typed);
        return date.startsWith("-", 4) && date.indexOf('-', 5) > 0 && date.indexOf('-', 5) <= 7;
    }

    /** Returns a day with its year first if there is one way to read it, and any other date as typed. */
    public static String dayOrAsTyped(String typed) {
        String date = yearFirst(typed);
        return hasDay(date) ? date : typed;
    }

    /** Returns a text such as {@code 1970s}, or null if the decade is unknown. */
    public static @Nullable String decade(String typed) {
        String date = yearFirst(typed);
        return Texts.digitsEnd(date, 0) >= 3 ? date.substring(0, 3) + "0s" : null;
    }

    /** Returns whether a word in lower case is one such as {@code 1977}, {@code 1970s} or {@code 70s}. */
    public static boolean isYearOrDecade(String word) {
        int digits = Texts.digitsEnd(word, 0);
        boolean decade = word.length() == digits + 1 && word.endsWith("0s");
        return ((word.length() == 4 || decade) && startsLikeYear(word)) || (decade && digits == 2);
    }

    /** Returns whether no digit that both know differs. A tag that does not start with its year need only contain it. */
    public static boolean agree(String folderDate, String tagDate) {
        if (Texts.digitsEnd(tagDate, 0) != 4) {
            return tagDate.contains(folderDate.substring(0, Texts.digitsEnd(folderDate, 0)));
        }
        String folder = requireNonNullElse(iso(folderDate), folderDate);
        String tag = requireNonNullElse(iso(tagDate), tagDate);
        for (int at = 0; at < Math.min(folder.length(), tag.length()); at++) {
            char a = folder.charAt(at);
            char b = tag.charAt(at);
            if (Texts.isDigit(a) && Texts.isDigit(b) && a != b) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether the text starts with a year in which digits may be unknown: {@code 1970}, {@code 197x}. */
    public static boolean startsLikeYear(String text) {
        if (text.length() < 4) {
            return false;
        }
        int digits = Texts.digitsEnd(text, 0);
        if (digits < 4 && Texts.skip(text, digits, UNKNOWN) != 4) {
            return false;
        }
        if (digits == 0) {
            return !Character.isLetterOrDigit(Texts.charAt(text, 4));
        }
        int century = digits < 2 ? 0 : Integer.parseInt(text, 0, 2, 10);
        return century >= 15 && century <= 20 && (digits <= 4 || digits == 8);
    }

    /** Returns whether {@code 77-05-08} stands at an index. */
    public static boolean isDayAt(String text, int at) {
        char separator = Texts.charAt(text, at + 2);
        return SEPARATORS.indexOf(separator) >= 0
                && Texts.charAt(text, at + 5) == separator
                && isPairAt(text, at)
                && isPairAt(text, at + 3)
                && isPairAt(text, at + 6);
    }

    /** Returns each date that the text may mean, without the unknown parts at its end. */
    private static List<String> readings(String text) {
        List<String> readings = DateSpellings.likelyReadings(text).values().stream()
                .map(date -> withoutUnknownParts(date.iso()))
                .distinct()
                .toList();
        return readings.isEmpty() ? firstYearIn(text) : readings;
    }

    private static List<String> firstYearIn(String text) {
        for (int at = 0; at < text.length() && text.length() <= LONGEST_WITH_YEAR; at++) {
            int end = Texts.digitsEnd(text, at);
            if (end - at == 4 && startsLikeYear(text.substring(at, end))) {
                return List.of(text.substring(at, end));
            }
            at = end;
        }
        return List.of();
    }

    private static boolean isFiguresWithYearLast(String text) {
        return Texts.skip(text, 0, "0123456789-./") == text.length()
                && text.length() >= 8
                && Texts.digitsEnd(text, text.length() - 4) == text.length();
    }

    private static boolean hasMonthNameAfterYear(String date) {
        int start = Texts.skip(date, 4, "-./_, ");
        int end = start;
        while (Character.isLetter(Texts.charAt(date, end))) {
            end++;
        }
        return end - start >= 3 && MonthNames.isUsual(Fold.fold(date.substring(start, end)));
    }

    private static boolean isPairAt(String text, int at) {
        return Texts.isDigit(Texts.charAt(text, at)) && Texts.isDigit(Texts.charAt(text, at + 1));
    }

    private static boolean isTimeAt(String text, int at) {
        char mark = text.charAt(at);
        return (mark == 'T' && isPairAt(text, at + 1))
                || (mark == ' ' && Texts.charAt(text, Texts.digitsEnd(text, at + 1)) == ':');
    }

    private static boolean isFiller(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= '1' && text.charAt(at) <= '9') {
                return text.length() < 2 || text.startsWith("0000") || text.startsWith("0001") || text.equals("-1");
            }
        }
        return true;
    }

    /** Returns a date that starts with its year with dashes between its parts, and other text as it is. */
    public static String dashed(String date) {
        if (date.length() == 8 && Texts.digitsEnd(date, 0) == 8 && startsLikeYear(date) && date.charAt(4) <= '1') {
            return date.substring(0, 4) + "-" + date.substring(4, 6) + "-" + date.substring(6);
        }
        char separator = Texts.charAt(date, 4);
        boolean month = SEPARATORS.indexOf(separator) >= 0 && Texts.digitsEnd(date, 5) == 7;
        return month ? date.replace(separator, '-') : date;
    }

    /** Returns {@code 1977-05} for {@code 1977-05-xx} and {@code 1977-05-00}. */
    public static String withoutUnknownParts(String date) {
        int end = date.length();
        while (end >= 7 && (date.regionMatches(true, end - 3, "-xx", 0, 3) || date.startsWith("-00", end - 3))) {
            end -= 3;
        }
        return date.substring(0, end);
    }
}
