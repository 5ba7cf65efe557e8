package musiclist.search;

import java.util.HashMap;
import java.util.Map;
import musiclist.api.Artist;
import musiclist.catalog.AlbumSummary;
import musiclist.catalog.CatalogAlbum;
import org.jspecify.annotations.Nullable;

/** The number, size and length of all the albums of each artist. They are added up when first asked for. */
public final class ArtistTotals {
    /** The seconds are null if no album has a length. */
    public record Total(int albums, long bytes, @Nullable Double seconds) {
        static final Total NONE = new Total(0, 0, null);

        private Total plus(Total other) {
            Double sum = seconds == null ? other.seconds : seconds;
            if (seconds != null && other.seconds != null) {
                sum = seconds + other.seconds;
            }
            return new Total(albums + other.albums, bytes + other.bytes, sum);
        }
    }

    private final Library library;
    private final Map<String, Total> byKey = new HashMap<>();

    public ArtistTotals(Library library) {
        this.library = library;
    }

    public Total of(Artist artist) {
        if (byKey.isEmpty()) {
            for (CatalogAlbum cataloged : library.catalog().albums()) {
                AlbumSummary album = cataloged.summary();
                byKey.merge(library.owner(cataloged).key(), new Total(1, album.bytes(), album.seconds()), Total::plus);
            }
        }
        return byKey.getOrDefault(artist.key(), Total.NONE);
    }
}
