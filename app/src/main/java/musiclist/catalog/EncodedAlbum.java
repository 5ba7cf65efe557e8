package musiclist.catalog;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import musiclist.album.resolve.Layers;
import musiclist.api.Track;

/** An album's records, encoded on a reader's thread so that the one writer has little to do. */
public final class EncodedAlbum {
    final long id;
    final byte[] album;
    final byte[] words;
    final byte[] layers;

    public EncodedAlbum(CatalogAlbum album, Layers layers, List<Track> tracks) {
        this.id = album.id();
        this.album = album.toBytes();
        this.words = SearchText.of(album, requireNonNullElse(layers.filing().artistName(), album.artistKey()), tracks)
                .toBytes();
        this.layers = LayersEncoding.toBytes(layers);
    }
}
