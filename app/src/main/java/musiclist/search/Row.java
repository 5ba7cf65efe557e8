package musiclist.search;

import musiclist.api.Artist;
import musiclist.catalog.Listing;

/** A row of a table that find prints. */
public sealed interface Row {
    record OfAlbum(Listing album) implements Row {}

    /** The track at an index of an album's tracks. */
    record OfTrack(Listing album, int index) implements Row {}

    record OfArtist(Artist artist) implements Row {}
}
