package musiclist.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the album that is looked up.
 *
 * @param artist the performer; empty if it is not to be searched by
 * @param title the title; empty if it is not to be searched by
 * @param trackCount the number of tracks, or 0 where it is not known
 * @param limit how many releases are wanted
 * @param date the day of the concert, as {@code 1977-05-08}, for a source that {@link ReleaseSource#listsRecordings
 *     lists recordings}; otherwise null; since 1.1.0
 * @param hints for such a source, texts that may tell one recording from another, such as the folder's name and the
 *     taper. They are for ordering the hits, and must not be sent. Since 1.1.0.
 */
public record ReleaseQuery(
        String artist,
        String title,
        int trackCount,
        int limit,
        @Nullable String date,
        List<String> hints) {
    /** Copies the hints. */
    public ReleaseQuery {
        hints = List.copyOf(hints);
    }

    /** Makes a query with no date and no hints. */
    public ReleaseQuery(String artist, String title, int trackCount, int limit) {
        this(artist, title, trackCount, limit, null, List.of());
    }
}
