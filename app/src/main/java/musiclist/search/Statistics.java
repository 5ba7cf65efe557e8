package musiclist.search;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import musiclist.api.Options;
import musiclist.base.dates.Dates;
import musiclist.catalog.CatalogAlbum;
import org.jspecify.annotations.Nullable;

/**
 * Totals over albums, and how many albums have each value.
 *
 * @param charts by the chart's name, the albums for each label in the order to show them
 */
public record Statistics(
        int artists, int albums, long tracks, double seconds, long bytes, Map<String, Map<String, Integer>> charts) {

    public static Statistics of(List<CatalogAlbum> albums, Library library) {
        Map<String, Map<String, Integer>> charts = new LinkedHashMap<>();
        charts.put(
                "decades",
                new TreeMap<>(
                        count(albums, album -> List.of(decade(album.summary().date())))));
        charts.put("formats", largestFirst(count(albums, Statistics::formats)));
        charts.put(
                "options",
                largestFirst(count(albums, album -> setOptions(album.summary().options()))));
        charts.put(
                "topArtists",
                largestFirst(count(albums, album -> List.of(library.owner(album).name()))));
        charts.put(
                "disks",
                largestFirst(count(albums, album -> List.of(library.disk(album).name()))));
        return new Statistics(
                (int) albums.stream()
                        .map(album -> library.owner(album).key())
                        .distinct()
                        .count(),
                albums.size(),
                albums.stream().mapToLong(album -> album.summary().tracks()).sum(),
                albums.stream()
                        .mapToDouble(album -> requireNonNullElse(album.summary().seconds(), 0.0))
                        .sum(),
                albums.stream().mapToLong(album -> album.summary().bytes()).sum(),
                charts);
    }

    private static String decade(@Nullable String typed) {
        return requireNonNullElse(typed == null ? null : Dates.decade(typed), "no date");
    }

    private static List<String> formats(CatalogAlbum album) {
        List<String> formats = album.summary().sound().formats();
        return formats.isEmpty() ? List.of("no audio") : formats;
    }

    private static List<String> setOptions(Options options) {
        return options.values().keySet().stream().filter(options::isSet).toList();
    }

    private static Map<String, Integer> count(List<CatalogAlbum> albums, Function<CatalogAlbum, List<String>> labels) {
        Map<String, Integer> counts = new HashMap<>();
        albums.forEach(album -> labels.apply(album).forEach(label -> counts.merge(label, 1, Integer::sum)));
        return counts;
    }

    private static Map<String, Integer> largestFirst(Map<String, Integer> counts) {
        Map<String, Integer> top = new LinkedHashMap<>();
        counts.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .limit(10)
                .forEach(entry -> top.put(entry.getKey(), entry.getValue()));
        return top;
    }
}
