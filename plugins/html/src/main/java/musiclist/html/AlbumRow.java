package musiclist.html;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Collectors;
import musiclist.api.Album;
import musiclist.api.MusicList;
import musiclist.columns.ListColumn;
import musiclist.columns.VenueAndCity;
import musiclist.columns.Wording;
import org.jspecify.annotations.Nullable;

/**
 * The values of an album's row on the page.
 *
 * @param anchor whether links to its owner lead here, because the list has no artist headings
 * @param isoDate the date for the search, where it is not typed that way
 * @param place the venue and city, without what the title says
 * @param fullPlace the venue or city for the search, where the row shows it only in short
 * @param performer who plays, where that is not the owner
 * @param extent the length, or the size of an archive or a video
 */
record AlbumRow(
        PageArtists.ArtistEntry owner,
        boolean anchor,
        String period,
        String date,
        String isoDate,
        String title,
        String place,
        String fullPlace,
        String performer,
        List<OptionLabel> marks,
        String formats,
        String extent,
        List<FactLine> facts,
        List<String> notes,
        @Nullable TrackList trackList) {
    record FactLine(String label, String text) {}

    static AlbumRow of(
            Album album, PageArtists.ArtistEntry owner, boolean anchor, MusicList list, PageSettings settings) {
        String date = requireNonNullElse(album.date(), "");
        String place = VenueAndCity.beyondTitle(album);
        return new AlbumRow(
                owner,
                anchor,
                DatePeriod.of(album).key(),
                date,
                date.equals(album.isoDate()) ? "" : requireNonNullElse(album.isoDate(), ""),
                album.title(),
                place,
                placeMissingFrom(album.title() + "\n" + place, album),
                Wording.performer(album),
                OptionLabel.all(album, settings),
                String.join(" / ", album.formats()),
                album.seconds() == null ? Wording.sizeInPlaceOfLength(album) : Wording.length(album.seconds()),
                factLines(album),
                album.notes(),
                list.showTracks() && !album.tracks().isEmpty() ? TrackList.of(album) : null);
    }

    private static List<FactLine> factLines(Album album) {
        return ListColumn.LABELLED_FACTS.stream()
                .map(fact -> new FactLine(fact.heading(), fact.cell(album)))
                .filter(line -> !line.text().isEmpty())
                .toList();
    }

    private static String placeMissingFrom(String shown, Album album) {
        return VenueAndCity.FACTS.stream()
                .map(fact -> ListColumn.of(fact).cell(album))
                .filter(text -> !shown.contains(text))
                .collect(Collectors.joining(", "));
    }
}
