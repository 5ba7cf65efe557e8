package musiclist.work.trade;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import musiclist.album.naming.NameKeys;
import musiclist.base.dates.DateReader;
import musiclist.base.report.Monitor;
import musiclist.catalog.Listing;
import musiclist.search.Library;
import musiclist.search.query.Query;

/**
 * The albums that hold the very same audio. Most albums are alone in theirs.
 *
 * @param print that of the first
 */
record Copies(AudioPrint print, List<Listing> albums) {
    private record Identity(long signature, String name) {}

    /** Sorts the whole catalog into copies, in the default order. */
    static List<Copies> in(Library library, DateReader dates, Monitor monitor) {
        List<Listing> albums = library.albums(Query.ALL);
        List<AudioPrint> prints = new ArrayList<>(albums.size());
        for (Listing album : albums) {
            monitor.stopIfCancelled();
            monitor.progress("Comparing albums", prints.size(), albums.size());
            prints.add(AudioPrint.of(library, album));
        }
        WholeFiles.discardOthers(library, albums, prints, monitor);
        Map<Identity, Copies> found = new LinkedHashMap<>();
        for (int at = 0; at < albums.size(); at++) {
            Listing album = albums.get(at);
            AudioPrint print = prints.get(at);
            Identity identity =
                    new Identity(print.signature(), print.standsAlone() ? "" : name(Recording.of(album, dates)));
            found.computeIfAbsent(identity, first -> new Copies(print, new ArrayList<>(1)))
                    .albums()
                    .add(album);
        }
        return List.copyOf(found.values());
    }

    private static String name(Recording album) {
        return String.join(
                "\n",
                NameKeys.of(album.artist()),
                String.valueOf(album.shownDate()),
                NameKeys.of(album.title()),
                album.source(),
                album.sitting().name());
    }

    List<Long> disks() {
        return albums.stream().map(Listing::disk).distinct().toList();
    }
}
