package musiclist.album.naming;

import static musiclist.base.dates.DatePatterns.ETREE_DATE;
import static musiclist.base.dates.DatePatterns.RECENT_YEAR;

import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.base.dates.ShortYears;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * A name of the etree standard: an abbreviation of the band, the date, then fields between dots.
 *
 * @param prefix the abbreviation as it is written
 * @param fields all that follows the date
 */
public record EtreeName(String prefix, String date, String fields) {
    /** A band's letters may run into a year of two digits. One with digits of its own, such as {@code u2}, needs all four. */
    private static final String BAND =
            "([a-z][a-z&+_]{0,23}|(?!" + RECENT_YEAR + ")[a-z\\d]{1,24}?(?=[-.]?" + RECENT_YEAR + "-))[-.]?";

    private static final Pattern NAME = Pattern.compile("(?i)" + BAND + ETREE_DATE + "(.*)");
    /** A name in which underscores or dashes stand for blanks: {@code Glass_Ferry_1977-05-08_Old_Mill}. */
    private static final Pattern SPELLED_OUT =
            Pattern.compile("[A-Z][a-z]{2}[A-Za-z_&+]*[-_][-.\\d]{10}[-_]++[A-Z][^.]*");

    private static final Pattern FIELD_BREAK = Pattern.compile("[^a-z0-9]+");
    private static final Pattern ID = Pattern.compile("(?<!flac)\\.(\\d{1,7})(?=\\.|$)");

    private static final int SHORTEST = "x77-05-08".length();

    /** Returns null for any other name. */
    public static @Nullable EtreeName parse(String name) {
        if (name.length() < SHORTEST || name.lastIndexOf(' ', SHORTEST - 1) >= 0) {
            return null;
        }
        Matcher parts = NAME.matcher(name);
        return parts.matches() && !SPELLED_OUT.matcher(name).matches()
                ? new EtreeName(
                        parts.group(1).replace('_', ' ').strip(),
                        ShortYears.full(parts.group(2), ShortYears.LATEST_IN_ETREE_NAMES) + "-" + parts.group(3) + "-"
                                + parts.group(4),
                        parts.group(5))
                : null;
    }

    /** Returns the words that someone typed after the date in place of fields, or an empty string. */
    String words() {
        return fields.startsWith(" ") || fields.startsWith(", ") ? fields.substring(Texts.skip(fields, 0, " ,-–")) : "";
    }

    /** Adds the kind of source and the id to the options that lack them. */
    void addOptions(Map<String, String> options) {
        String lower = fields.toLowerCase(Locale.ROOT);
        boolean microphones = false;
        for (String field : words().isEmpty() ? FIELD_BREAK.split(lower, -1) : new String[0]) {
            SourceKind kind = SourceKind.ofWord(field);
            if (kind != null) {
                options.putIfAbsent(kind.name(), "true");
            }
            microphones |= Microphones.isMicrophone(field);
        }
        if (microphones && !SourceKind.isAmong(options.keySet())) {
            options.put(SourceKind.AUD.name(), "true");
        }
        // Shorter numbers beside the id are bit depths and microphone models.
        ID.matcher(lower)
                .results()
                .map(id -> id.group(1))
                .max(Comparator.comparingInt(String::length))
                .ifPresent(id -> options.putIfAbsent("SHNID", id));
    }
}
