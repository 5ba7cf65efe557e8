package musiclist.api;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One edition of an album, as a {@link ReleaseSource} describes it.
 *
 * @param id what the source finds it by
 * @param artist the performers, joined as they are credited
 * @param title the title
 * @param date when it came out, as {@code 1977}, {@code 1977-05} or {@code 1977-05-08}
 * @param edition what tells it from others of the same title, such as {@code 2 CD, NL}; may be empty
 * @param tracks the audio tracks of all its discs, in order
 */
public record Release(
        String id, String artist, String title, @Nullable String date, String edition, List<ReleaseTrack> tracks) {
    /** Copies the list of tracks. */
    public Release {
        requireNonNull(id, "id");
        requireNonNull(artist, "artist");
        requireNonNull(title, "title");
        requireNonNull(edition, "edition");
        tracks = List.copyOf(tracks);
    }
}
