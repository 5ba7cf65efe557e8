package musiclist.html;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A drop-down filter. The script finds it by its name. */
record FilterMenu(String name, List<MenuItem> choices) {
    record MenuItem(String value, String label, int albums) {}

    static List<FilterMenu> all(ListCounts counts, List<PageArtists.ArtistEntry> artists) {
        List<MenuItem> byArtist = artists.stream()
                .map(artist -> new MenuItem(artist.id(), artist.name(), artist.albums()))
                .toList();
        List<MenuItem> byFormat = counts.formats().entrySet().stream()
                .map(format -> new MenuItem(format.getKey(), format.getKey(), format.getValue()))
                .toList();
        return Stream.of(
                        new FilterMenu("artist", byArtist),
                        new FilterMenu("source", counts.sources().choices()),
                        new FilterMenu("option", counts.options().choices()),
                        new FilterMenu("year", years(counts.periods())),
                        new FilterMenu("format", byFormat))
                .filter(menu -> !menu.choices().isEmpty())
                .toList();
    }

    /** The script matches a value against the start of an album's period, so {@code 197} is the 1970s. */
    private static List<MenuItem> years(Map<DatePeriod, Integer> periods) {
        SortedMap<String, Integer> counts = new TreeMap<>();
        periods.forEach((period, albums) -> {
            if (period.isYear() || period.equals(DatePeriod.UNDATED)) {
                counts.put(period.key(), albums);
            }
            if (!period.equals(DatePeriod.UNDATED)) {
                counts.merge(period.decade(), albums, Integer::sum);
            }
        });
        return counts.entrySet().stream()
                .map(count -> new MenuItem(count.getKey(), yearLabel(count.getKey()), count.getValue()))
                .toList();
    }

    private static String yearLabel(String value) {
        return value.length() == 3 ? "All " + value + "0s" : new DatePeriod(value).heading();
    }
}
