package musiclist.html;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import musiclist.api.Album;
import musiclist.api.Durations;
import musiclist.api.MusicList;
import org.jspecify.annotations.Nullable;

/**
 * What the page says about an album.
 *
 * @param anchor whether links to its owner lead here, for want of a heading
 * @param performer who plays, where that is not the owner
 */
record AlbumRow(
        ArtistIndex.Entry owner,
        boolean anchor,
        String period,
        String date,
        String title,
        String performer,
        List<Mark> marks,
        String formats,
        String duration,
        List<String> notes,
        @Nullable TrackList trackList) {
    /** An option as shown, with the legend's text for it. */
    record Mark(String label, String meaning) {}

    static AlbumRow of(Album album, ArtistIndex.Entry owner, boolean anchor, MusicList list, PageSettings settings) {
        return new AlbumRow(
                owner,
                anchor,
                Period.of(album.date()).key(),
                requireNonNullElse(album.date(), ""),
                album.title(),
                album.artist().equalsIgnoreCase(owner.name()) ? "" : album.artist(),
                settings.shownOptions(album).labels().stream()
                        .map(label -> new Mark(label, settings.meaning(OptionTally.nameOf(label))))
                        .toList(),
                String.join(" / ", album.formats()),
                duration(album.seconds()),
                album.notes(),
                list.showTracks() && !album.tracks().isEmpty() ? TrackList.of(album) : null);
    }

    static String duration(@Nullable Double seconds) {
        return seconds == null ? "" : Durations.brief(seconds);
    }
}
