package musiclist.album.resolve;

import musiclist.album.sidefiles.cue.CueSheet;
import musiclist.api.Track;
import org.jspecify.annotations.Nullable;

/** A track while its layers are being applied. */
final class TrackDraft {
    final @Nullable AudioFile file;
    final FileTags tags;
    LayeredValue<String> title;

    @Nullable
    LayeredValue<Integer> disc;

    /** The disc by its path, even if a later layer overrides it. */
    @Nullable
    Integer namedDisc;

    @Nullable
    LayeredValue<Integer> number;

    @Nullable
    LayeredValue<Double> seconds;

    @Nullable
    CueSheet sheet;

    @Nullable
    String performer;

    @Nullable
    Double start;

    long bytes;

    TrackDraft(@Nullable AudioFile file, FileTags tags, LayeredValue<String> title) {
        this.file = file;
        this.tags = tags;
        this.title = title;
    }

    static int compare(TrackDraft a, TrackDraft b) {
        return TrackOrder.compare(
                LayeredValue.get(a.disc),
                LayeredValue.get(a.number),
                LayeredValue.get(b.disc),
                LayeredValue.get(b.number));
    }

    ResolvedTrack finish() {
        String artist = tags.get("ARTIST");
        String album = tags.get("ALBUM");
        String date = tags.date();
        String genre = tags.get("GENRE");
        if (sheet != null) {
            // An image's artist tag is about the whole disc, so a track's own performer goes before it.
            artist = start != null ? first(performer, artist) : first(artist, performer);
            artist = first(artist, sheet.performer());
            album = first(album, sheet.title());
            date = first(date, sheet.date());
            genre = first(genre, sheet.genre());
        }
        Track track = new Track(
                file == null ? null : file.key(),
                LayeredValue.get(disc),
                LayeredValue.get(number),
                title.value(),
                artist,
                album,
                date,
                genre,
                LayeredValue.get(seconds),
                start,
                file == null ? null : file.stream(),
                bytes,
                file == null ? null : file.problem(),
                null);
        return new ResolvedTrack(track, disc, number, title, seconds);
    }

    private static @Nullable String first(@Nullable String preferred, @Nullable String other) {
        return preferred != null ? preferred : other;
    }
}
