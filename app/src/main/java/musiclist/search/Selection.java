package musiclist.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import musiclist.base.report.Failure;
import musiclist.base.report.UsageError;
import musiclist.base.text.Counts;
import musiclist.catalog.CatalogAlbum;
import musiclist.search.query.Query;
import org.jspecify.annotations.Nullable;

/** The rows of the last table in a console or a script, narrowed by {@code use}. It is not stored. */
public final class Selection {
    private @Nullable List<Row> rows;

    public void set(List<? extends Row> found) {
        rows = List.copyOf(found);
    }

    /** Returns whether there has been a find, even one that found nothing. */
    public boolean made() {
        return rows != null;
    }

    /** Returns the rows as the catalog now has them. */
    public List<Row> rows(Library library) {
        return current(stored(), library);
    }

    /** Returns the rows with these numbers, which count from 1 as in the table. */
    public List<Row> pick(Collection<Integer> numbers, Library library) {
        List<Row> all = stored();
        List<Row> picked = new ArrayList<>();
        for (int number : numbers) {
            if (number < 1 || number > all.size()) {
                throw new UsageError(
                        "there is no row " + number + "; the selection has " + Counts.of(all.size(), "row"));
            }
            picked.add(all.get(number - 1));
        }
        return current(picked, library);
    }

    public int size() {
        return rows == null ? 0 : rows.size();
    }

    /** Returns the albums that rows stand for, each once: a track's album, and all of an artist's. */
    public static List<CatalogAlbum> albumsOf(List<Row> rows, Library library) {
        Map<Long, CatalogAlbum> albums = new LinkedHashMap<>();
        Set<String> artists = new HashSet<>();
        for (Row row : rows) {
            if (row instanceof Row.OfAlbum album) {
                albums.put(album.album().id(), album.album());
            } else if (row instanceof Row.OfTrack track) {
                albums.put(track.album().id(), track.album());
            } else if (row instanceof Row.OfArtist artist) {
                artists.add(artist.artist().key());
            }
        }
        if (!artists.isEmpty()) {
            library.albums(Query.ALL).stream()
                    .filter(album -> artists.contains(library.owner(album).key()))
                    .forEach(album -> albums.put(album.id(), album));
        }
        return List.copyOf(albums.values());
    }

    private List<Row> stored() {
        if (rows == null) {
            throw new Failure(
                    "nothing is selected. In the console or a script, the rows of a find become the selection.");
        }
        return rows;
    }

    private static List<Row> current(List<Row> old, Library library) {
        List<Row> current = new ArrayList<>(old.size());
        for (Row row : old) {
            if (row instanceof Row.OfArtist artist) {
                current.add(
                        new Row.OfArtist(library.artists().get(artist.artist().key())));
            } else if (row instanceof Row.OfAlbum album) {
                CatalogAlbum now = library.catalog().album(album.album().id());
                if (now != null) {
                    current.add(new Row.OfAlbum(now));
                }
            } else if (row instanceof Row.OfTrack track) {
                CatalogAlbum now = library.catalog().album(track.album().id());
                if (now != null && track.index() < now.summary().tracks()) {
                    current.add(new Row.OfTrack(now, track.index()));
                }
            }
        }
        return current;
    }
}
