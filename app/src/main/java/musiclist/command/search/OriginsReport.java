package musiclist.command.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import musiclist.album.resolve.AlbumResolver;
import musiclist.album.resolve.LayeredValue;
import musiclist.album.resolve.Layers;
import musiclist.album.resolve.ResolvedAlbum;
import musiclist.api.Durations;
import musiclist.api.Fact;
import org.jspecify.annotations.Nullable;

/** Where values came from, for {@code show --why}. */
final class OriginsReport {
    private OriginsReport() {}

    /** Returns a phrase such as: tag, over name "Leeds". */
    static String describe(LayeredValue<?> value) {
        StringBuilder text = new StringBuilder(value.layer().label());
        for (LayeredValue<?> overridden = value.overridden();
                overridden != null;
                overridden = overridden.overridden()) {
            text.append(", over ")
                    .append(overridden.layer().label())
                    .append(" \"")
                    .append(shown(overridden.value()))
                    .append('"');
        }
        return text.toString();
    }

    static String shown(Object value) {
        return value instanceof Double seconds ? Durations.brief(seconds) : value.toString();
    }

    /** Returns for each field the layers that gave it a value, the one that is used first. */
    static Map<String, Object> asData(Layers layers) {
        ResolvedAlbum album = AlbumResolver.resolve(layers);
        Map<String, Object> why = new LinkedHashMap<>();
        why.put("filedUnder", layers.filing().reason());
        why.put("artist", layers(album.artist()));
        why.put("date", layers(album.date()));
        why.put("title", layers(album.title()));
        for (Fact fact : Fact.values()) {
            why.put(fact.key(), layers(album.facts().get(fact)));
        }
        why.put("seconds", layers(album.seconds()));
        Map<String, Object> options = new LinkedHashMap<>();
        album.options().forEach((name, value) -> options.put(name, layers(value)));
        why.put("options", options);
        why.put(
                "tracks",
                album.resolvedTracks().stream()
                        .map(track -> new TreeMap<>(Map.of(
                                "disc", layers(track.disc()),
                                "trackNumber", layers(track.number()),
                                "title", layers(track.title()),
                                "seconds", layers(track.seconds()))))
                        .toList());
        return why;
    }

    private static List<Map<String, Object>> layers(@Nullable LayeredValue<?> used) {
        List<Map<String, Object>> layers = new ArrayList<>();
        for (LayeredValue<?> value = used; value != null; value = value.overridden()) {
            layers.add(new TreeMap<>(
                    Map.of("layer", value.layer().name().toLowerCase(Locale.ROOT), "value", value.value())));
        }
        return layers;
    }
}
