package musiclist.catalog;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.StringJoiner;
import musiclist.api.Track;
import musiclist.base.text.FileNames;
import musiclist.base.text.Fold;
import musiclist.catalog.store.Decoder;
import musiclist.catalog.store.Encoder;

/**
 * An album's text, ready to be searched. Each part has a value a line.
 *
 * @param names its artist, title, date and folder names, folded
 * @param foldedTitles its track titles, folded
 * @param titles its track titles
 * @param trackArtists the artists that its tracks have beside its own, folded
 */
public record Words(String names, String foldedTitles, String titles, String trackArtists) {
    static Words of(Listing listing, String artistName, List<Track> tracks) {
        Summary album = listing.summary();
        String names = String.join(
                "\n",
                album.artist(),
                artistName,
                album.title(),
                requireNonNullElse(album.date(), ""),
                FileNames.display(listing.location().isLoose() ? listing.place() : listing.label()));
        StringJoiner lines = new StringJoiner("\n");
        StringJoiner artists = new StringJoiner("\n");
        String previous = album.artist();
        for (Track track : tracks) {
            lines.add(track.title());
            String artist = track.artist();
            if (artist != null && !artist.equals(previous) && !artist.equals(album.artist())) {
                artists.add(artist);
                previous = artist;
            }
        }
        String titles = lines.toString();
        return new Words(Fold.fold(names), Fold.fold(titles), titles, Fold.fold(artists.toString()));
    }

    byte[] toBytes() {
        return new Encoder()
                .text(names)
                .text(foldedTitles)
                .text(titles)
                .text(trackArtists)
                .toBytes();
    }

    static Words read(Decoder in) {
        return new Words(in.text(), in.text(), in.text(), in.text());
    }
}
