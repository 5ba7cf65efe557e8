package musiclist.naming;

import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The folder names of the etree standard: band and date, then fields between dots. */
final class EtreeName {
    /** A band's letters may run into a year of two digits. One with digits of its own, such as {@code u2}, needs all four. */
    private static final String BAND =
            "[a-z][a-z&+_]{0,23}[-.]?|(?!(?:19|20)\\d\\d)[a-z\\d]{1,24}?[-.]?(?=(?:19|20)\\d\\d-)";

    private static final Pattern NAME =
            Pattern.compile("(?i)(?:" + BAND + ")((?:19|20)?\\d\\d)[-.](0\\d|1[0-2]|xx)[-.]([0-3]\\d|xx)(?!\\d)(.*)");
    private static final Pattern FIELD_BREAK = Pattern.compile("[^a-z0-9]+");
    private static final Pattern ID = Pattern.compile("(?<!flac)\\.(\\d{1,7})(?=\\.|$)");
    private static final int FIRST_YEAR_OF_TAPING = 50;

    private EtreeName() {}

    /** Returns the date and adds source and id to the options that lack them, or returns null for another name. */
    static @Nullable String read(String name, Map<String, String> options) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            return null;
        }
        String fields = parts.group(4).toLowerCase(Locale.ROOT);
        FIELD_BREAK.splitAsStream(fields).forEach(field -> addSource(field, options));
        // Shorter numbers beside the id are bit depths and microphone models.
        ID.matcher(fields)
                .results()
                .map(id -> id.group(1))
                .max(Comparator.comparingInt(String::length))
                .ifPresent(id -> options.putIfAbsent("SHNID", id));
        return fullYear(parts.group(1)) + "-" + parts.group(2) + "-" + parts.group(3);
    }

    private static void addSource(String field, Map<String, String> options) {
        String source = switch (field) {
            case "sbd", "dsbd", "soundboard" -> "SBD";
            case "aud", "daud", "audience" -> "AUD";
            case "mtx", "matrix" -> "MTX";
            case "fm" -> "FM";
            default -> null;
        };
        if (source != null) {
            options.putIfAbsent(source, "true");
        }
    }

    private static String fullYear(String year) {
        return year.length() == 4 ? year : (Integer.parseInt(year) >= FIRST_YEAR_OF_TAPING ? "19" : "20") + year;
    }
}
