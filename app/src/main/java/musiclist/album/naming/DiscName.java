package musiclist.album.naming;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.base.dates.DateFinder;
import musiclist.base.dates.Dates;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** Tells the subfolders that are discs of their album. */
public final class DiscName {
    private static final int LONGEST_NAME = 1024;
    private static final List<String> WORDS =
            List.of("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten");
    private static final List<String> ROMAN = List.of("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x");
    private static final List<String> LETTERS = List.of("a", "b", "c", "d", "e", "f", "g", "h");
    private static final String NUMBER =
            "(?:[-\\s._#]{0,3}(\\d{1,3})(?!\\d)|[-\\s._]{1,3}([a-z]{1,5})(?=\\s*(?:$|[-:,()\\[\\]])))";
    /** Taggers name a disc's folder after its medium: {@code Digital Media 01}, {@code 12 Vinyl 01}. */
    private static final String MEDIUM =
            "(?:enhanced |hybrid sa|shm-|hd|sa)?cd(?:-r)?|dis[ck]|digital media|cassette|dvd(?:-audio)?"
                    + "|(?:(?:7|10|12)[_\"”']{0,2} ?)?vinyl";

    /** A band's letters, a date and the disc: {@code xy061800d1}, {@code xy77-05-08.d2.shnf}. */
    private static final Pattern AFTER_DATE =
            Pattern.compile("[a-z]{1,12}\\d\\d[-.\\d]{4,8}?[._-]?(?:cd|disc|d)(\\d\\d?)(?:\\.(?:shn|flac)\\w*)?");

    private static final Pattern LAST_NUMBER = Pattern.compile("(.*?)(?<!\\d)(\\d\\d?)[)\\]]?");
    private static final Pattern LEADING = Pattern.compile("[(\\[]?(?:" + MEDIUM
            + "|disque|диск|set|lp|side|d(?=\\d{1,2}$))" + NUMBER + "(?:of\\d+)?(?![\\p{L}\\d]|[-.]\\d\\d[-.]\\d)");
    private static final Pattern TRAILING =
            Pattern.compile("[-\\s._(\\[](?:cd|dis[ck])" + NUMBER + "(?: of \\d+)?[)\\]]?$");

    /** Folders named so hold other recordings of the same music. */
    private static final Pattern SOURCE = Pattern.compile("(?:source|src|version|taper)[-\\s._#]*");

    private static final Pattern TITLED_VOLUME = Pattern.compile(".*\\p{L}.*\\bvol(?:ume)?[-\\s._#]*");

    private DiscName() {}

    /** Returns whether a {@link #sharedStem} is that of releases in a series, as in "Harbour Tapes Vol. 1". */
    public static boolean isTitledVolume(String stem) {
        return TITLED_VOLUME.matcher(stem).matches();
    }

    /** Returns whether a name is one such as "Source 2", which tells recordings of one show apart. */
    public static boolean isNumberedSource(String folder) {
        return SOURCE.matcher(withoutNumber(folder)).matches();
    }

    /** Returns the number in {@code CD1}, {@code Set II}, {@code Side B}, {@code (CD1) Name} or {@code Name (Disc 2)}, or null. */
    public static @Nullable Integer parse(String folder) {
        if (folder.length() > LONGEST_NAME) {
            return null;
        }
        String name = folder.strip().toLowerCase(Locale.ROOT);
        Matcher leading = LEADING.matcher(name);
        if (leading.lookingAt()) {
            return number(leading);
        }
        Matcher afterDate = AFTER_DATE.matcher(name);
        if (afterDate.matches()) {
            return Integer.valueOf(afterDate.group(1));
        }
        // A dated folder is a recording of its own, even if it is half of one.
        Matcher trailing = TRAILING.matcher(name);
        return !Dates.startsLikeYear(name) && trailing.find() ? number(trailing) : null;
    }

    /** Returns the number that a name ends in, or null. */
    public static @Nullable Integer lastNumber(String folder) {
        Matcher last = LAST_NUMBER.matcher(folder.strip());
        return last.matches() ? Integer.valueOf(last.group(2)) : null;
    }

    /** Returns what the names share if they differ only in a last number that counts from 1 and is no day, or null. */
    public static @Nullable String sharedStem(List<String> folders) {
        Set<String> stems = new HashSet<>();
        Set<Integer> numbers = new HashSet<>();
        for (String folder : folders) {
            Matcher last = LAST_NUMBER.matcher(folder.strip().toLowerCase(Locale.ROOT));
            if (!last.matches() || DateFinder.daysIn(last.group()).stream().anyMatch(day -> day.end() >= last.end(2))) {
                return null;
            }
            stems.add(last.group(1));
            numbers.add(Integer.valueOf(last.group(2)));
        }
        boolean counted = numbers.size() == folders.size()
                && numbers.size() > 1
                && Collections.min(numbers) == 1
                && Collections.max(numbers) == numbers.size();
        String stem = counted && stems.size() == 1 ? stems.iterator().next() : null;
        // "1977-01" and "1977-02" are months.
        return stem == null || GroupNames.isPeriod(stem) || SOURCE.matcher(stem).matches() ? null : stem;
    }

    /** Returns whether the disc's mark comes first, as in {@code CD1 Name}, and so belongs to no title before it. */
    public static boolean startsWithMark(String folder) {
        return LEADING.matcher(folder.strip().toLowerCase(Locale.ROOT)).lookingAt();
    }

    /** Returns whether a disc's folder is one side of a record or a tape. */
    public static boolean isSide(String folder) {
        return folder.regionMatches(true, Texts.skip(folder, 0, " (["), "side", 0, 4);
    }

    private static @Nullable Integer number(Matcher found) {
        if (found.group(1) != null) {
            return Integer.valueOf(found.group(1));
        }
        for (List<String> numerals : List.of(WORDS, ROMAN, LETTERS)) {
            if (numerals.contains(found.group(2))) {
                return numerals.indexOf(found.group(2)) + 1;
            }
        }
        return null;
    }

    /** Returns whether a name is a band's letters, a date and a disc: {@code xy061800d1}. */
    public static boolean followsDate(String folder) {
        return AFTER_DATE.matcher(folder.strip().toLowerCase(Locale.ROOT)).matches();
    }

    /** Returns a name without the disc or the number that it ends in. */
    public static String withoutNumber(String folder) {
        String name = folder.strip().toLowerCase(Locale.ROOT);
        Matcher end = TRAILING.matcher(name);
        if (end.find()) {
            return name.substring(0, end.start());
        }
        return end.usePattern(LAST_NUMBER).matches() ? end.group(1) : name;
    }
}
