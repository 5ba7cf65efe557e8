package musiclist.trade;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import musiclist.text.Fold;
import org.jspecify.annotations.Nullable;

/** Finds every way in which the text of one date can be read. */
public final class DateReader {
    private static final int LONGEST = 100;
    private static final Pattern TIME = Pattern.compile("(?:t|,? )\\d{1,2}:\\d\\d[\\d:.+z-]*(?: ?[ap]m)?");
    private static final Pattern NTH_SHOW = Pattern.compile("(?:1st|2nd) (?:show|set)|(?:show|set) [12]\\b");
    private static final Pattern NO_DATE = Pattern.compile(
            "[-x0./ ]*|n[/.]? ?[ad]\\.?|none|no date|undated|unk(?:nown)?(?: date)?|var(?:ious|\\.)?(?: dates)?|misc\\.?"
                    + "|tb[ad]|unbekannt|div(?:erse|\\.)?|onbekend|inconnue?");

    private static final String FIGURES = "\\d{1,4}([-./])\\d\\d?\\1\\d{1,4}(?![-./]?\\d)";
    private static final String DAY = "\\d\\d?(?:st|nd|rd|th|\\.)?";
    private static final String MONTH = "(?<!\\p{L})\\p{L}{3,10}\\.?";
    private static final Pattern DAY_IN_PROSE = Pattern.compile("(?<!\\d[-./]?)(?:" + FIGURES + "|(?:" + DAY + " "
            + MONTH + "|" + MONTH + " " + DAY + "),? \\d{4}(?![-./]?\\d))");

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
        String timeless = TIME.matcher(plain(typed)).replaceFirst("");
        DateSpellings.read(NTH_SHOW.matcher(timeless).replaceFirst("").strip(), today)
                .forEach((order, parts) -> readings.computeIfAbsent(order, unused -> parts.toDate(today)));
        return readings;
    }

    /** Returns the part of a title that is a full date, if exactly one is. A year alone may be the album's name. */
    public @Nullable String dayIn(String title) {
        List<String> days = DAY_IN_PROSE
                .matcher(title)
                .results()
                .map(MatchResult::group)
                .filter(text -> readings(text).values().stream().anyMatch(ShowDate::isFull))
                .toList();
        return days.size() == 1 ? days.get(0) : null;
    }

    /** A question mark after a whole date doubts it, and one inside stands for a digit. */
    private static String plain(String text) {
        return Fold.fold(text)
                .strip()
                .replaceAll("\\s+", " ")
                .replaceFirst("(?<=\\d\\d)(?<!\\b(?:19|20)\\d) ?\\(?\\?\\)?$", "")
                .replace('?', 'x');
    }
}
