package musiclist.album.naming;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import musiclist.base.dates.DateFinder;
import musiclist.base.dates.Dates;
import musiclist.base.dates.FoundDate;
import org.jspecify.annotations.Nullable;

/**
 * What an album folder's name says: {@code 1970-01-01, Title [NFT] [SRC=SBD]}.
 *
 * @param title never empty; where the name holds no title, the date or the whole name stands in
 * @param titled whether the name holds a title, and not only a date or the fields of an etree name
 * @param options each name in capitals with its value as typed, in the order given; a bare option has {@code true}
 */
public record AlbumName(@Nullable String date, String title, boolean titled, Map<String, String> options) {
    /** No file system has longer names, and the patterns for dates need not cope with them. */
    static final int LONGEST_NAME = 1024;

    /** Reads a folder name, and drops the {@code strip} words from its title. */
    public static AlbumName parse(String folder, List<String> strip) {
        return parse(folder, strip, false);
    }

    /** Returns whether a name is in ml's own form, {@code date, title}. */
    public static boolean isStandard(String folder) {
        return folder.length() <= LONGEST_NAME && DatedTitle.beforeComma(folder) != null;
    }

    /** What follows an artist's name loses its format words, and may end in its year. */
    static AlbumName parse(String folder, List<String> strip, boolean afterArtist) {
        if (folder.isBlank() || folder.length() > LONGEST_NAME) {
            return new AlbumName(null, folder, true, Map.of());
        }
        Map<String, String> options = new LinkedHashMap<>();
        String name = takeOptions(folder.strip(), options);
        if (!strip.isEmpty()) {
            name = takeOptions(StripWords.from(name, strip), options);
        }
        DatedTitle dated = DatedTitle.beforeComma(name);
        EtreeName etree = dated == null ? EtreeName.parse(name) : null;
        if (etree != null) {
            etree.addOptions(options);
            dated = new DatedTitle(etree.date(), FormatWords.without(etree.words()));
        } else if (dated == null) {
            dated = DateForms.read(name, afterArtist);
            if (dated.date() == null && options.keySet().stream().anyMatch(FormatWords::areAll)) {
                dated = DateForms.afterBareYear(dated.title());
            }
        }
        String date = dated.date() != null ? dated.date() : takeYear(options);
        boolean titled = !dated.title().isEmpty();
        String title = takeOptions(titled ? dated.title() : etree != null || date == null ? name : date, options);
        SourceInName.add(folder, Dates.hasDay(date), options);
        return new AlbumName(date, title, titled, Collections.unmodifiableMap(options));
    }

    /** Returns venue and city where the name is that of a show: one day, and a title that reads as a place. */
    public PlaceName place() {
        if (!titled || !Dates.hasDay(date) || options.containsKey("STU") || title.contains(requireNonNull(date))) {
            return PlaceName.NONE;
        }
        PlaceName place = PlaceName.parse(FormatWords.without(title));
        List<FoundDate> days = place.equals(PlaceName.NONE) ? List.of() : DateFinder.daysIn(title);
        return days.isEmpty()
                ? place
                : PlaceName.parse(title.substring(0, days.get(0).start()));
    }

    /** Returns whether its date is one day. */
    public boolean isShow() {
        return Dates.hasDay(date);
    }

    /** Returns whether it has an option such as {@code [AUD]} or {@code [FLAC]}, which says how something was recorded. */
    public boolean describesRecording() {
        return SourceKind.isAmong(options.keySet()) || options.keySet().stream().anyMatch(FormatWords::areAll);
    }

    /** {@code Low Tide [1979]} has a date, and no option of that name. */
    private static @Nullable String takeYear(Map<String, String> options) {
        for (String name : options.keySet()) {
            if (Dates.startsLikeYear(name) && Dates.isDate(name)) {
                options.remove(name);
                return Dates.dashed(name.toLowerCase(Locale.ROOT));
            }
        }
        return null;
    }

    /** Returns the name without its trailing brackets. Brackets with nothing before them are the title. */
    private static String takeOptions(String name, Map<String, String> options) {
        int open = name.lastIndexOf('[');
        if (open <= 0 || name.indexOf(']', open) != name.length() - 1) {
            return name;
        }
        String rest = takeOptions(name.substring(0, open).stripTrailing(), options);
        addOption(name.substring(open + 1, name.length() - 1), options);
        return rest;
    }

    static void addOption(String option, Map<String, String> options) {
        int equals = option.indexOf('=');
        String key = (equals < 0 ? option : option.substring(0, equals)).strip();
        String value = equals < 0 ? "true" : option.substring(equals + 1).strip();
        if (!key.isEmpty() && !value.isEmpty()) {
            options.put(key.toUpperCase(Locale.ROOT), value);
        }
    }
}
