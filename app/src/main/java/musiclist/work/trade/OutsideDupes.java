package musiclist.work.trade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import musiclist.album.naming.NameKeys;
import musiclist.base.dates.DateReader;
import musiclist.base.report.Monitor;
import musiclist.catalog.CatalogAlbum;
import musiclist.folder.outside.OutsideFolder;
import musiclist.search.Library;
import musiclist.search.query.Query;
import org.jspecify.annotations.Nullable;

/**
 * Compares albums from outside the catalog with those in it, by the rules of {@link Dupes}. The catalog is read once,
 * at the first question, so keep one of these for a whole command. It decodes no audio.
 */
public final class OutsideDupes {
    /** An album of the catalog, with the keys of its files. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Indexed(ComparedAlbum album, String artist, long[] keys) {}

    private final Library mine;
    private final DateReader dates;
    private final Monitor monitor;
    private @Nullable List<Indexed> index;

    public OutsideDupes(Library mine, DateReader dates, Monitor monitor) {
        this.mine = mine;
        this.dates = dates;
        this.monitor = monitor;
    }

    /**
     * Returns what the catalog has of one album. A file that verify has found damaged is the copy of no other.
     *
     * @param artist whom it is by, or null for the artist that was read from it
     */
    public Holdings holdings(OutsideFolder folder, CatalogAlbum album, @Nullable String artist) {
        List<ComparedAlbum> one = List.of(new ComparedAlbum(
                folder.library(),
                album,
                true,
                artist != null ? artist : album.summary().artist()));
        return Holdings.of(one.get(0), around(one).groupsAround(one));
    }

    /** Returns what is known of the audio of one album of a folder. */
    public static AudioSignature signature(OutsideFolder folder, CatalogAlbum album) {
        return AudioSignature.of(albumsOf(folder, List.of(album)).get(0));
    }

    /** Returns albums of a folder in the form in which they are compared. */
    public static List<ComparedAlbum> albumsOf(OutsideFolder folder, List<CatalogAlbum> albums) {
        Library library = folder.library();
        return albums.stream()
                .map(album ->
                        new ComparedAlbum(library, album, true, album.summary().artist()))
                .toList();
    }

    /** Compares the albums with each other, and with those of the catalog that share a file or a day with one. */
    public Dupes around(List<ComparedAlbum> outside) {
        long[] keys = outside.stream()
                .flatMapToLong(album -> LongStream.of(keysOf(album)))
                .sorted()
                .toArray();
        Map<String, Set<String>> days = new HashMap<>();
        for (ComparedAlbum album : outside) {
            String day = Recording.of(album.album(), dates).day();
            if (day != null) {
                days.computeIfAbsent(NameKeys.of(album.artist()), first -> new HashSet<>())
                        .add(day);
            }
        }
        List<ComparedAlbum> albums = new ArrayList<>(outside);
        for (Indexed one : index()) {
            Set<String> wanted = days.get(one.artist);
            if (sharesKey(one.keys, keys)
                    || (wanted != null
                            && wanted.contains(
                                    Recording.of(one.album.album(), dates).day()))) {
                albums.add(one.album);
            }
        }
        return new Dupes(albums, dates, monitor);
    }

    private static boolean sharesKey(long[] keys, long[] sorted) {
        for (long key : keys) {
            if (Arrays.binarySearch(sorted, key) >= 0) {
                return true;
            }
        }
        return false;
    }

    private List<Indexed> index() {
        if (index == null) {
            List<ComparedAlbum> albums = Dupes.mine(mine, mine.albums(Query.ALL));
            List<Indexed> all = new ArrayList<>(albums.size());
            for (ComparedAlbum album : albums) {
                monitor.stopIfCancelled();
                monitor.progress("Comparing albums", all.size(), albums.size());
                all.add(new Indexed(album, NameKeys.of(album.artist()), keysOf(album)));
            }
            index = all;
        }
        return index;
    }

    private static long[] keysOf(ComparedAlbum album) {
        AudioSignature signature = AudioSignature.of(album);
        return IntStream.range(0, signature.files()).mapToLong(signature::key).toArray();
    }
}
