package musiclist.search;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import musiclist.catalog.CatalogAlbum;
import musiclist.search.query.Field;
import musiclist.search.query.SearchField;

/** The values in the catalog that Tab completes. */
public final class Vocabulary {
    private static final List<String> USUAL_OPTIONS =
            List.of("AUD", "BRD", "DEM", "HIDDEN", "NFT", "OFF", "SBD", "SRC", "STU");
    private static final List<SearchField> NOT_COMPLETED =
            List.of(Field.TRACK, Field.NOTES, Field.INFO, Field.FINGERPRINT);
    private static final int MOST_ALBUMS_FOR_TAGS = 1000;

    private final Library library;

    public Vocabulary(Library library) {
        this.library = library;
    }

    public Collection<String> values(SearchField field) {
        Set<String> values = new TreeSet<>();
        if (field == Field.ARTIST) {
            library.artists().all().forEach(artist -> values.add(artist.name()));
        } else if (field == Field.ROOT) {
            library.catalog().disks().forEach(disk -> values.add(disk.name()));
        } else if (field == Field.TAG) {
            someAlbums().forEach(album -> values.addAll(field.textsOf(new AlbumSubject(library, album))));
        } else if (!NOT_COMPLETED.contains(field)) {
            library.catalog().albums().forEach(album -> values.addAll(field.textsOf(new AlbumSubject(library, album))));
        }
        return values;
    }

    /** Returns albums from all over the catalog. Reading the tags of every one would make Tab slow. */
    private List<CatalogAlbum> someAlbums() {
        List<CatalogAlbum> all = List.copyOf(library.catalog().albums());
        int step = all.size() / MOST_ALBUMS_FOR_TAGS + 1;
        return IntStream.iterate(0, at -> at < all.size(), at -> at + step)
                .mapToObj(all::get)
                .toList();
    }

    /** Returns the option names in use, and the usual ones. */
    public Collection<String> optionNames() {
        Set<String> names = new TreeSet<>(USUAL_OPTIONS);
        library.catalog()
                .albums()
                .forEach(
                        album -> names.addAll(album.summary().options().values().keySet()));
        return names;
    }
}
