package musiclist.html;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import musiclist.api.Album;
import musiclist.api.Options;

/** The kinds of source that a list shows, for its filter. */
final class SourceTally {
    /** SRC may hold any text, so only this many of its other values are offered, the commonest first. */
    private static final int MOST_OTHERS = 12;

    private final PageSettings settings;
    private final NavigableMap<String, Integer> albums = new TreeMap<>();

    SourceTally(PageSettings settings) {
        this.settings = settings;
    }

    void add(Album album) {
        settings.shownOptions(album).sources().forEach(kind -> albums.merge(kind, 1, Integer::sum));
    }

    List<FilterMenu.MenuItem> choices() {
        Stream<String> others = albums.entrySet().stream()
                .filter(kind -> !Options.SOURCE_KINDS.contains(kind.getKey()))
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .limit(MOST_OTHERS)
                .map(Map.Entry::getKey);
        return Stream.concat(Options.SOURCE_KINDS.stream().filter(albums::containsKey), others)
                .map(kind -> new FilterMenu.MenuItem(kind, settings.withMeaning(kind), albums.getOrDefault(kind, 0)))
                .toList();
    }
}
