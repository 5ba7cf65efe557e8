package musiclist.work.trade.theirs.lines;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import musiclist.base.dates.DateFinder;
import musiclist.base.dates.DatePatterns;
import musiclist.base.dates.Dates;
import musiclist.base.dates.FoundDate;
import musiclist.base.dates.ShowDate;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** Finds the days in a line of a list, which may be written more loosely than in a folder's name. */
final class LineDays {
    private static final String DASH = " - ";
    private static final Pattern FIGURES = Pattern.compile(
            "(?<![\\d.])(?:\\d{4}([-./])\\d\\d?\\1\\d\\d?|\\d\\d?([-./])\\d\\d?\\2\\d{4}|\\d\\d?/\\d\\d?/\\d\\d)(?!\\d)");
    private static final Pattern LOOSE_FIGURES = Pattern.compile(
            "(?i)(?<![\\w?./-])(?:(?=[\\d./-]{0,6}[x?]|(?:\\d\\d?[-./])?00)[\\dx?]{1,2}([-./])[\\dx?]{1,2}\\1(?:[\\dx?]{4}|[\\dx?]{2})"
                    + "|^[4-9]\\d" + DatePatterns.MONTH + "[0-3]\\d|" + DatePatterns.RECENT_YEAR + " "
                    + DatePatterns.MONTH + " [0-3]\\d)(?![\\w?])");
    private static final String NIGHTS = "(?<first>\\d\\d?) ?[-+&/] ?(?<second>\\d\\d?)";
    private static final List<Pattern> TWO_NIGHTS = Stream.of(
                    "(?<head>\\d{4}[-.]\\d\\d[-.])" + NIGHTS + "(?<tail>)",
                    "(?<head>)" + NIGHTS + "(?<tail>\\.\\d\\d?\\.\\d{2,4}| \\p{L}{3,9} \\d{4})",
                    "(?<head>\\d\\d?/)" + NIGHTS + "(?<tail>/\\d{2,4})",
                    "(?<head>\\p{L}{3,9} )" + NIGHTS + "(?<tail>,? \\d{4})")
            .map(form -> Pattern.compile("(?<![\\w./-])" + form + "(?![-./]?\\w)"))
            .toList();

    private LineDays() {}

    /** Figures such as 8.5.12 are a day where they stand apart, and a version after a program's name. */
    static List<FoundDate> in(String text) {
        // The day in [NFT=2027-06-01] is not the show's.
        // Behind a dash, a day does not start at the weekday in a name such as Blue Sunday.
        List<FoundDate> days = DateFinder.daysIn(text.replace(DASH, " | ")).stream()
                .filter(day -> Texts.charAt(text, day.start() - 1) != '=')
                .toList();
        if (days.isEmpty()) {
            days = DateFinder.daysAndVersionsIn(text).stream()
                    .filter(day -> day.start() == 0 || text.startsWith(DASH, day.start() - DASH.length()))
                    .toList();
        }
        return days.isEmpty() ? inLooseFigures(text) : days;
    }

    /** Finds 5/xx/70, 770508 and 1977 05 08. They get their readings later, with the other dates of the list. */
    private static List<FoundDate> inLooseFigures(String text) {
        return LOOSE_FIGURES
                .matcher(text)
                .results()
                .map(day -> new FoundDate(day.start(), day.end(), Map.of()))
                .toList();
    }

    /** Turns "1977-05-08/09" and "May 8-9, 1977" into two whole dates with an ampersand between them. */
    static String withBothNights(String text) {
        for (Pattern form : TWO_NIGHTS) {
            Matcher nights = form.matcher(text);
            if (nights.find()
                    && Integer.parseInt(nights.group("first")) + 1 == Integer.parseInt(nights.group("second"))) {
                String both = nights.group("head") + nights.group("first") + nights.group("tail") + " & "
                        + nights.group("head") + nights.group("second") + nights.group("tail");
                if (DateFinder.daysAndVersionsIn(both).size() == 2) {
                    return text.substring(0, nights.start()) + both + text.substring(nights.end());
                }
            }
        }
        return text;
    }

    static boolean areIn(String text) {
        return !in(text).isEmpty();
    }

    static boolean startWith(String text) {
        return in(text).stream().anyMatch(day -> day.start() == 0);
    }

    /** Returns the part of a text that has the figures of a day but is none, such as 1977-02-31. */
    static @Nullable String mistyped(String text) {
        Matcher figures = FIGURES.matcher(text);
        return figures.find()
                        && DateFinder.daysAndVersionsIn(text).isEmpty()
                        && inLooseFigures(text).isEmpty()
                ? figures.group()
                : null;
    }

    static boolean isPartialDate(String text) {
        return Dates.isDate(text) && DateFinder.daysAndVersionsIn(text).isEmpty() && mistyped(text) == null;
    }

    /** Figures stay as they are, since 25/12/77 tells how to read 05/08/77. */
    static String written(String text, FoundDate day) {
        String typed = text.substring(day.start(), day.end());
        ShowDate certain = day.certain();
        return certain != null && typed.chars().anyMatch(Character::isLetter) ? certain.iso() : typed;
    }
}
