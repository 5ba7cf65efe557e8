package musiclist.naming;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an album folder's name says: {@code 1970-01-01, Title [NFT] [SRC=SBD]}.
 *
 * @param options each name in capitals with its value as typed, in the order given; a bare option has {@code true}
 */
public record AlbumName(@Nullable String date, String title, Map<String, String> options) {
    /** No file system has longer names, and the patterns for dates need not cope with them. */
    private static final int LONGEST_NAME = 1024;

    /** Reads a folder name, and drops the {@code strip} words from its title, which is never left empty. */
    public static AlbumName parse(String folder, List<String> strip) {
        if (folder.isBlank() || folder.length() > LONGEST_NAME) {
            return new AlbumName(null, folder, Map.of());
        }
        Map<String, String> options = new LinkedHashMap<>();
        String name = takeOptions(folder.strip(), options);
        if (!strip.isEmpty()) {
            name = takeOptions(StripWords.from(name, strip), options);
        }
        DatedTitle dated = DatedTitle.beforeComma(name);
        if (dated == null) {
            dated = DateForms.read(name, options);
        }
        String title = dated.title().isEmpty() ? requireNonNullElse(dated.date(), name) : dated.title();
        title = takeOptions(title, options);
        return new AlbumName(dated.date(), title, Collections.unmodifiableMap(options));
    }

    /** Returns the name without its trailing brackets. Brackets with nothing before them are the title. */
    private static String takeOptions(String name, Map<String, String> options) {
        int open = name.lastIndexOf('[');
        if (open <= 0 || name.indexOf(']', open) != name.length() - 1) {
            return name;
        }
        String rest = takeOptions(name.substring(0, open).stripTrailing(), options);
        String option = name.substring(open + 1, name.length() - 1);
        int equals = option.indexOf('=');
        String key = (equals < 0 ? option : option.substring(0, equals)).strip();
        String value = equals < 0 ? "true" : option.substring(equals + 1).strip();
        if (!key.isEmpty() && !value.isEmpty()) {
            options.put(key.toUpperCase(Locale.ROOT), value);
        }
        return rest;
    }
}
