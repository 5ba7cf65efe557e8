package musiclist.api;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One edition of an album, as a {@link ReleaseSource} describes it.
 *
 * @param id what the source finds it by
 * @param artist the performers, joined as they are credited
 * @param title the title
 * @param date when it came out or was played, as {@code 1977}, {@code 1977-05} or {@code 1977-05-08}
 * @param edition what tells it from others of the same title, such as {@code 2 CD, NL}; may be empty
 * @param tracks the audio tracks of all its discs, in order
 * @param facts the venue, city, lineage and taper that the source gives; since 1.1.0
 */
public record Release(
        String id,
        String artist,
        String title,
        @Nullable String date,
        String edition,
        List<ReleaseTrack> tracks,
        Map<Fact, String> facts) {
    /** Copies the tracks and the facts. */
    public Release {
        requireNonNull(id, "id");
        requireNonNull(artist, "artist");
        requireNonNull(title, "title");
        requireNonNull(edition, "edition");
        tracks = List.copyOf(tracks);
        facts = Map.copyOf(facts);
    }

    /** Makes a release with no facts. */
    public Release(
            String id, String artist, String title, @Nullable String date, String edition, List<ReleaseTrack> tracks) {
        this(id, artist, title, date, edition, tracks, Map.of());
    }
}
