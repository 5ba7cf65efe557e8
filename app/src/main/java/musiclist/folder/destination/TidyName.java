package musiclist.folder.destination;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.album.naming.AlbumName;
import musiclist.album.naming.EtreeName;
import musiclist.album.naming.PlaceName;
import musiclist.album.naming.TradeMark;
import musiclist.album.resolve.Layer;
import musiclist.album.resolve.LayeredValue;
import musiclist.album.resolve.Layers;
import musiclist.album.resolve.ResolvedAlbum;
import musiclist.api.Fact;
import musiclist.api.Options;
import musiclist.base.dates.Dates;
import musiclist.base.text.SafeNames;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** The standard name of an album's folder: {@code date, Title [OPTION]}. */
final class TidyName {
    /** Leaves room for an artist's name before it and an extension behind it. */
    private static final int LONGEST = 200;

    private static final int SHORTEST_TITLE = 20;

    private TidyName() {}

    /**
     * Returns the name, or null if the album has neither a date nor a title.
     *
     * @param inherited the options that the folders around the new name give
     */
    static @Nullable String of(Layers layers, ResolvedAlbum album, Map<String, String> inherited) {
        String ownName = layers.filing().ownName();
        AlbumName own = AlbumName.parse(ownName, layers.rules().strip());
        String date = date(album);
        String title = title(layers, album, own);
        Map<String, String> options = new LinkedHashMap<>();
        album.options().forEach((name, value) -> {
            boolean mark = TradeMark.isOption(name);
            boolean source =
                    Options.SOURCE_KINDS.contains(name) && !Objects.equals(Options.truth(value.value()), false);
            if (own.options().containsKey(name)
                    || (!mark
                            && (source || value.layer() != Layer.INI)
                            && !value.value().equals(inherited.get(name)))) {
                options.put(name, source && value.layer() == Layer.INI ? "true" : value.value());
            }
        });
        for (TradeMark mark : TradeMark.in(ownName)) {
            if (!TradeMark.in(title).contains(mark)) {
                options.putIfAbsent(mark.option(), mark.value());
            }
        }
        String name = format(date, title, options);
        return name != null && ownName.contains(title)
                ? withTitleAsTyped(name, date == null ? 0 : date.length() + 2, title)
                : name;
    }

    /** Signs that the old name has, such as a question mark, stay. The caller replaces them if the disk refuses them. */
    private static String withTitleAsTyped(String name, int start, String title) {
        String safe = SafeNames.of(plain(title) + "x").replaceFirst("x$", "");
        return title.endsWith("]") || !name.startsWith(safe, start)
                ? name
                : name.substring(0, start) + title + name.substring(start + safe.length());
    }

    /** Returns null if no name reads back with this date. Options that a name cannot hold are left out. */
    static @Nullable String format(@Nullable String date, String title, Map<String, String> options) {
        StringBuilder tail = new StringBuilder();
        options.forEach((name, value) -> {
            String option = " [" + name + (value.equals("true") ? "" : "=" + value) + "]";
            boolean fits = SafeNames.size(tail + option) < LONGEST - SHORTEST_TITLE * 2
                    && SafeNames.of(option).equals(option);
            if (fits
                    && value.equals(
                            AlbumName.parse("x" + option, List.of()).options().get(name))) {
                tail.append(option);
            }
        });
        String head = date == null ? "" : date + ", ";
        String words = shortened(plain(title), LONGEST - SafeNames.size(head + tail));
        words = date == null ? SafeNames.withoutSkippedStart(words) : words;
        if (date == null && words.isEmpty()) {
            return null;
        }
        String name = SafeNames.of((words.isEmpty() ? date : head + words) + tail);
        return Objects.equals(AlbumName.parse(name, List.of()).date(), date) ? name : null;
    }

    /** Returns whether the title only repeats a name that holds none, such as an etree name. */
    static boolean isPlaceholder(Layers layers, ResolvedAlbum album) {
        LayeredValue<String> title = album.title();
        return title.layer() == Layer.NAME
                && title.overridden() == null
                && album.date() != null
                && (title.value().equals(named(album.date()))
                        || EtreeName.parse(title.value()) != null
                        || !AlbumName.parse(
                                        layers.filing().ownName(),
                                        layers.rules().strip())
                                .titled());
    }

    /** Tags often give the year of a release, so the day that a name gives stays in the name. */
    private static @Nullable String date(ResolvedAlbum album) {
        LayeredValue<String> date = album.date();
        String named = named(date);
        String chosen = date == null ? null : date.layer() != Layer.INI && Dates.hasDay(named) ? named : date.value();
        return chosen != null
                        && chosen.equals(AlbumName.parse(SafeNames.of(chosen + ", x"), List.of())
                                .date())
                ? chosen
                : named;
    }

    /** A name that is standard or names a place keeps its title, unless the ini file corrects it. */
    private static String title(Layers layers, ResolvedAlbum album, AlbumName own) {
        LayeredValue<String> title = album.title();
        if (title.layer() == Layer.INI) {
            return title.value();
        }
        boolean keeps = own.titled()
                && (AlbumName.isStandard(layers.filing().ownName())
                        || !own.place().equals(PlaceName.NONE));
        if (keeps) {
            return requireNonNullElse(named(title), own.title());
        }
        if (title.layer() == Layer.NAME) {
            return isPlaceholder(layers, album) ? "" : title.value();
        }
        // An ALBUM tag often starts with the show's date.
        AlbumName tagged = AlbumName.parse(title.value(), List.of());
        return !tagged.isShow() ? title.value() : tagged.titled() ? tagged.title() : place(album);
    }

    private static String place(ResolvedAlbum album) {
        return Stream.of(Fact.VENUE, Fact.CITY)
                .map(album.factValues()::get)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
    }

    private static @Nullable String named(@Nullable LayeredValue<String> value) {
        return value == null ? null : value.layer() == Layer.NAME ? value.value() : named(value.overridden());
    }

    /** Square brackets at the end would be read as options. */
    private static String plain(String title) {
        String text = Texts.clean(title).replace(": ", " - ").replace('/', '-');
        text = text.endsWith("]") ? text.replace('[', '(').replace(']', ')') : text;
        return Normalizer.normalize(text, Normalizer.Form.NFC).strip();
    }

    private static String shortened(String text, int bytes) {
        int end = text.length();
        while (end > 0 && SafeNames.size(text.substring(0, end)) > bytes) {
            end = text.offsetByCodePoints(end, -1);
        }
        return end == text.length() ? text : plain(text.substring(0, end));
    }
}
