package musiclist.work.trade;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import musiclist.api.Durations;
import musiclist.base.dates.DateReader;
import musiclist.base.report.Monitor;
import musiclist.base.text.Fold;
import musiclist.catalog.AlbumSummary;
import musiclist.catalog.CatalogAlbum;
import musiclist.search.Library;
import musiclist.search.query.Query;

/**
 * A line of a list, and the albums of mine that it names.
 *
 * @param albums with each copy that lies on another disk
 * @param otherSource whether it names none, although I have that show from another source
 */
public record WantedLine(int number, String text, List<CatalogAlbum> albums, boolean otherSource) {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    /** Matches each line with the whole catalog, as {@link ListComparison} does. */
    public static List<WantedLine> match(Library library, List<TheirAlbum> lines, DateReader dates, Monitor monitor) {
        List<MyAlbum> mine = library.albums(Query.ALL).stream()
                .map(album -> new MyAlbum(album, Recording.of(album, dates), true, false))
                .toList();
        MyAlbumIndex index = new MyAlbumIndex(library, mine, lines, monitor);
        List<WantedLine> wanted = new ArrayList<>();
        for (TheirAlbum line : lines) {
            monitor.stopIfCancelled();
            List<MyAlbumIndex.Match> matches = index.matches(line);
            List<CatalogAlbum> albums =
                    best(line, matches.stream().filter(MyAlbumIndex.Match::same).toList());
            wanted.add(
                    new WantedLine(line.line(), line.text().strip(), albums, albums.isEmpty() && !matches.isEmpty()));
        }
        return wanted;
    }

    /** Of several albums of one night, the line means those with its source, then its title, then the most of its other words. */
    private static List<CatalogAlbum> best(TheirAlbum line, List<MyAlbumIndex.Match> same) {
        String words = words(line.text());
        Comparator<MyAlbumIndex.Match> order = Comparator.comparing(MyAlbumIndex.Match::basis)
                .thenComparing(match -> match.mine().recording().earlyOrLate()
                                != line.recording().earlyOrLate()
                        && line.recording().earlyOrLate() != EarlyOrLate.UNSTATED)
                .thenComparing(match -> Collections.disjoint(
                        match.mine().recording().titleKeys(), line.recording().titleKeys()))
                .thenComparingLong(
                        match -> -details(match.mine()).filter(words::contains).count());
        Optional<MyAlbumIndex.Match> first = same.stream().min(order);
        return same.stream()
                .filter(match -> order.compare(match, first.orElseThrow()) == 0)
                .map(match -> match.mine().album())
                .toList();
    }

    private static Stream<String> details(MyAlbum mine) {
        AlbumSummary album = mine.album().summary();
        List<String> length =
                album.seconds() == null ? List.of() : List.of("length " + Durations.brief(album.seconds()));
        return Stream.of(
                        mine.recording().titles(),
                        album.options().labels(),
                        album.facts().values(),
                        album.sound().formats(),
                        length)
                .flatMap(Collection::stream)
                .map(WantedLine::words)
                .filter(words -> !words.isBlank())
                .distinct();
    }

    /** Returns a text's words with a space before and after each, so that only whole words are found in it. */
    private static String words(String text) {
        return BETWEEN_WORDS.matcher(" " + Fold.fold(text) + " ").replaceAll(" ");
    }
}
