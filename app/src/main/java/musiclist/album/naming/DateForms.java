package musiclist.album.naming;

import static musiclist.base.dates.DatePatterns.ANY_DATE;
import static musiclist.base.dates.DatePatterns.FULL_DATE;
import static musiclist.base.dates.DatePatterns.MONTH;
import static musiclist.base.dates.DatePatterns.SHORT_DATE;
import static musiclist.base.dates.DatePatterns.YEAR;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.base.dates.DateFinder;
import musiclist.base.dates.Dates;
import musiclist.base.dates.FoundDate;
import musiclist.base.dates.ShowDate;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** Finds where the date stands in a folder name that is not in the form {@code date, title}. */
final class DateForms {
    /** What stands between a name and the day after it. */
    static final String BEFORE_DAY = " -–—_,";

    private static final String DASH = "[-–—]";

    private static final List<Pattern> LEADING = List.of(
            Pattern.compile("(?<date>" + FULL_DATE + "|" + SHORT_DATE + ")(?:$|[-–—\\s._:]++)(?<title>.*)"),
            Pattern.compile("(?<date>" + YEAR + "-" + MONTH + ")\\s++(?:" + DASH + "\\s++)?(?<title>.+)"),
            Pattern.compile("(?<date>" + ANY_DATE + ")(?:[\\s_]++" + DASH + "|" + DASH + "(?![\\dxX?]{2})|\\.(?!\\d))"
                    + "[\\s_]*+(?<title>.+)"),
            Pattern.compile("[(\\[](?<date>" + ANY_DATE + ")[)\\]][-–—\\s._,]*+(?<title>.+)"));
    private static final Pattern TRAILING = Pattern.compile("(?<title>.*\\S)\\s*+\\((?<date>" + ANY_DATE + ")\\)");
    private static final Pattern YEAR_AT_END =
            Pattern.compile("(?<title>.*\\S)\\s++" + DASH + "\\s*+(?<date>" + ANY_DATE + ")" + DASH + "?");
    private static final Pattern YEAR_THEN_REMARK =
            Pattern.compile("(?<title>.*?\\S)\\s*+[(\\[](?<date>" + YEAR + ")[)\\]](?!\\s*+\\().*");
    private static final Pattern INSIDE = Pattern.compile(
            "(?<!\\d)(" + FULL_DATE + ")(?![\\p{L}\\d])" + "|\\((" + YEAR + ")\\)|\\s-\\s(" + YEAR + ")\\s-\\s");
    private static final Pattern REMARK = Pattern.compile(
            "(?i)(?:[(\\[][^)\\]]*+[)\\]]?\\s*+)++|(?:early|late|matinee|afternoon|evening|night)(?: show)?|[ap]m|\\P{L}*|.");

    private DateForms() {}

    /** Finds the date. A show's title, and one that follows an artist's name, loses its format words. */
    static DatedTitle read(String name, boolean afterArtist) {
        DatedTitle dated = atEitherEnd(name);
        String bare = afterArtist ? FormatWords.without(name) : name;
        if (dated == null && afterArtist) {
            dated = beforeYear(bare);
        }
        if (dated != null) {
            boolean show = Dates.hasDay(dated.date());
            return new DatedTitle(
                    dated.date(), show || afterArtist ? FormatWords.without(dated.title()) : dated.title());
        }
        DatedTitle beforeDay = afterArtist ? beforeLastDay(bare) : null;
        if (beforeDay != null) {
            return beforeDay;
        }
        Matcher inside = INSIDE.matcher(name);
        if (inside.find()) {
            int group = inside.group(1) != null ? 1 : inside.group(2) != null ? 2 : 3;
            return new DatedTitle(dashed(inside.group(group)), bare);
        }
        List<FoundDate> days = DateFinder.daysIn(name);
        ShowDate day = days.size() == 1 ? days.get(0).certain() : null;
        return new DatedTitle(day == null ? null : day.iso(), bare);
    }

    /** Reads {@code 2011 Low Tide}. That is also the form of titles such as "2000 Miles", so it is only for downloads. */
    static DatedTitle afterBareYear(String name) {
        boolean year = Texts.digitsEnd(name, 0) == 4
                && Dates.startsLikeYear(name)
                && name.startsWith(" ", 4)
                && Character.isLetter(Texts.charAt(name, 5));
        return year ? new DatedTitle(name.substring(0, 4), name.substring(5)) : new DatedTitle(null, name);
    }

    private static @Nullable DatedTitle atEitherEnd(String name) {
        Matcher form = leading(name);
        if (form == null) {
            form = TRAILING.matcher(name);
        }
        if (form.matches()) {
            return new DatedTitle(dashed(form.group("date")), form.group("title"));
        }
        List<FoundDate> days = DateFinder.daysIn(name);
        if (days.isEmpty() || days.get(0).start() > Texts.skip(name, 0, "([")) {
            return null;
        }
        FoundDate day = days.get(0);
        ShowDate certain = day.certain();
        return new DatedTitle(
                certain != null ? certain.iso() : name.substring(day.start(), day.end()),
                name.substring(Texts.skip(name, day.end(), ")]-–— ._,:")));
    }

    /** Reads {@code Old Mill, 8 May 1977 (1st gen)}. The remark stays in the title. */
    private static @Nullable DatedTitle beforeLastDay(String name) {
        List<FoundDate> days = DateFinder.daysIn(name);
        ShowDate day = days.size() == 1 ? days.get(0).certain() : null;
        if (day == null) {
            return null;
        }
        String remark = name.substring(days.get(0).end());
        int end = Texts.skipBack(name, days.get(0).start(), BEFORE_DAY);
        return remark.isEmpty() || remark.startsWith(" (")
                ? new DatedTitle(day.iso(), name.substring(0, end) + remark)
                : null;
    }

    private static @Nullable DatedTitle beforeYear(String name) {
        Matcher form = YEAR_AT_END.matcher(name);
        return form.matches()
                        || form.usePattern(TRAILING).matches()
                        || form.usePattern(YEAR_THEN_REMARK).matches()
                ? new DatedTitle(dashed(form.group("date")), form.group("title"))
                : null;
    }

    /** Tells {@code 1977-05-08 Town Hall}, whose comma is the title's own, from a date like {@code 1977-05-08 late}. */
    static boolean runsIntoTitle(String beforeComma) {
        Matcher form = leading(beforeComma);
        return form != null && !REMARK.matcher(form.group("title")).matches();
    }

    private static @Nullable Matcher leading(String name) {
        for (Pattern form : LEADING) {
            Matcher matcher = form.matcher(name);
            if (matcher.matches()) {
                return matcher;
            }
        }
        return null;
    }

    private static String dashed(String date) {
        return Dates.dashed(date).replace('.', '-').replace('_', '-');
    }
}
