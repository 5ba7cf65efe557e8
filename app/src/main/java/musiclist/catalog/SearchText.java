package musiclist.catalog;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.StringJoiner;
import musiclist.api.Track;
import musiclist.base.text.FileNames;
import musiclist.base.text.Fold;
import musiclist.catalog.store.RecordDecoder;
import musiclist.catalog.store.RecordEncoder;

/**
 * An album's text, ready to be searched. Each part has a value a line.
 *
 * @param names its artist, title, date and folder names, folded
 * @param foldedTitles its track titles, folded
 * @param titles its track titles
 * @param trackArtists the artists that its tracks have beside its own, folded
 */
public record SearchText(String names, String foldedTitles, String titles, String trackArtists) {
    static SearchText of(CatalogAlbum cataloged, String artistName, List<Track> tracks) {
        AlbumSummary album = cataloged.summary();
        String names = String.join(
                "\n",
                album.artist(),
                artistName,
                album.title(),
                requireNonNullElse(album.date(), ""),
                FileNames.display(cataloged.location().isLoose() ? cataloged.place() : cataloged.label()));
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
        return new SearchText(Fold.fold(names), Fold.fold(titles), titles, Fold.fold(artists.toString()));
    }

    byte[] toBytes() {
        return new RecordEncoder()
                .text(names)
                .text(foldedTitles)
                .text(titles)
                .text(trackArtists)
                .toBytes();
    }

    static SearchText read(RecordDecoder in) {
        return new SearchText(in.text(), in.text(), in.text(), in.text());
    }
}
