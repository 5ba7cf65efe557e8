package musiclist.album.resolve;

import musiclist.album.sidefiles.cue.CueSheet;
import musiclist.api.Track;
import org.jspecify.annotations.Nullable;

/** A track while the layers are laid on it. */
final class Draft {
    final @Nullable AudioFile file;
    final FileTags tags;
    Value<String> title;

    @Nullable
    Value<Integer> disc;

    /** The disc by its path, whatever was laid over that. */
    @Nullable
    Integer namedDisc;

    @Nullable
    Value<Integer> number;

    @Nullable
    Value<Double> seconds;

    @Nullable
    CueSheet sheet;

    @Nullable
    String performer;

    @Nullable
    Double start;

    long bytes;

    Draft(@Nullable AudioFile file, FileTags tags, Value<String> title) {
        this.file = file;
        this.tags = tags;
        this.title = title;
    }

    static int compare(Draft a, Draft b) {
        return TrackOrder.compare(Value.get(a.disc), Value.get(a.number), Value.get(b.disc), Value.get(b.number));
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
                Value.get(disc),
                Value.get(number),
                title.value(),
                artist,
                album,
                date,
                genre,
                Value.get(seconds),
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
