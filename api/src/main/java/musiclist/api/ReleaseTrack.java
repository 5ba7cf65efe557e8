package musiclist.api;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A track of a {@link Release}.
 *
 * @param title the title
 * @param seconds the length, where the source knows it
 */
public record ReleaseTrack(String title, @Nullable Double seconds) {
    /** Requires a title, which may be empty. */
    public ReleaseTrack {
        requireNonNull(title, "title");
    }
}
