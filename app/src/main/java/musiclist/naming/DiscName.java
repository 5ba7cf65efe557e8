package musiclist.naming;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.dates.Dates;
import musiclist.text.Texts;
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
    private static final Pattern LEADING =
            Pattern.compile("[(\\[]?(?:cd|dis[ck]|disque|диск|set|lp|side|d(?=\\d{1,2}$))" + NUMBER
                    + "(?:of\\d+)?(?![\\p{L}\\d]|[-.]\\d\\d[-.]\\d)");
    private static final Pattern TRAILING =
            Pattern.compile("[-\\s._(\\[](?:cd|dis[ck])" + NUMBER + "(?: of \\d+)?[)\\]]?$");

    private DiscName() {}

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
        // A dated folder is a recording of its own, even if it is half of one.
        Matcher trailing = TRAILING.matcher(name);
        return !Dates.startsLikeYear(name) && trailing.find() ? number(trailing) : null;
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
}
