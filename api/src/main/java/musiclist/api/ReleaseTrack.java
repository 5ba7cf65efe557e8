package musiclist.api;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A track of a {@link Release}.
 *
 * @param title the title
 * @param seconds the length, where the source knows it
 * @param optional whether many rips lack it, as they lack the audio before a CD's first track; since 1.1.0
 */
public record ReleaseTrack(String title, @Nullable Double seconds, boolean optional) {
    /** Requires a title, which may be empty. */
    public ReleaseTrack {
        requireNonNull(title, "title");
    }

    /** Makes a track that every rip has. */
    public ReleaseTrack(String title, @Nullable Double seconds) {
        this(title, seconds, false);
    }
}
