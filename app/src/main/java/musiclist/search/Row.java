package musiclist.search;

import java.util.List;
import musiclist.api.Artist;
import musiclist.catalog.CatalogAlbum;

/** A row of a table that find prints. */
public sealed interface Row {
    record OfAlbum(CatalogAlbum album) implements Row {}

    /** The track at an index of an album's tracks. */
    record OfTrack(CatalogAlbum album, int index) implements Row {}

    record OfArtist(Artist artist) implements Row {}

    static List<Row> ofAlbums(List<CatalogAlbum> albums) {
        return albums.stream().<Row>map(OfAlbum::new).toList();
    }
}
