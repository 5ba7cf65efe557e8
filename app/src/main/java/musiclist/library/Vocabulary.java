package musiclist.library;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import musiclist.query.Field;

/** The words of the catalog that Tab completes. */
public final class Vocabulary {
    private static final List<String> USUAL_OPTIONS =
            List.of("AUD", "BRD", "DEM", "HIDDEN", "NFT", "OFF", "SBD", "SRC", "STU");

    private final Library library;

    public Vocabulary(Library library) {
        this.library = library;
    }

    public Collection<String> values(Field field) {
        Set<String> values = new TreeSet<>();
        switch (field) {
            case ARTIST -> library.artists().all().forEach(artist -> values.add(artist.name()));
            case ROOT -> library.catalog().disks().forEach(disk -> values.add(disk.name()));
            case TRACK, NOTES -> {}
            default ->
                library.catalog()
                        .albums()
                        .forEach(album -> values.addAll(new AlbumSubject(library, album).texts(field)));
        }
        return values;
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
