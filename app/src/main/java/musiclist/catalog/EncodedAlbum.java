package musiclist.catalog;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import musiclist.album.resolve.Layers;
import musiclist.api.Track;

/** An album's records, encoded on a reader's thread so that the one writer has little to do. */
public final class EncodedAlbum {
    final long id;
    final byte[] listing;
    final byte[] words;
    final byte[] layers;

    public EncodedAlbum(Listing listing, Layers layers, List<Track> tracks) {
        this.id = listing.id();
        this.listing = listing.toBytes();
        this.words = Words.of(listing, requireNonNullElse(layers.filing().artistName(), listing.artistKey()), tracks)
                .toBytes();
        this.layers = LayersEncoding.toBytes(layers);
    }
}
