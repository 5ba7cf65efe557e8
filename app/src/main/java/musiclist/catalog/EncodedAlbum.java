package musiclist.catalog;

import java.util.List;
import musiclist.api.Track;
import musiclist.resolve.Layers;

/** An album's three records, encoded on a reader's thread so that the one writer has little to do. */
public final class EncodedAlbum {
    final long id;
    final byte[] listing;
    final byte[] words;
    final byte[] layers;

    public EncodedAlbum(Listing listing, Layers layers, List<Track> tracks) {
        this.id = listing.id();
        this.listing = listing.toBytes();
        this.words = Words.of(listing, layers.artistName(), tracks).toBytes();
        this.layers = LayersEncoding.toBytes(layers);
    }
}
