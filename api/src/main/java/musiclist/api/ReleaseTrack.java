package musiclist.api;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A track of a {@link Release}.
 *
 * @param title the title
 * @param seconds the length, where the source knows it
 * @param optional whether many rips lack it, as they lack the audio before a CD's first track; since 1.1.0
 * @param file the name of its file, where the source holds files; since 1.1.0
 * @param md5 the MD5 of that whole file, in hex digits; since 1.1.0
 */
public record ReleaseTrack(
        String title,
        @Nullable Double seconds,
        boolean optional,
        @Nullable String file,
        @Nullable String md5) {
    /** Requires a title, which may be empty. */
    public ReleaseTrack {
        requireNonNull(title, "title");
    }

    /** Makes a track with no file. */
    public ReleaseTrack(String title, @Nullable Double seconds, boolean optional) {
        this(title, seconds, optional, null, null);
    }

    /** Makes a track that every rip has. */
    public ReleaseTrack(String title, @Nullable Double seconds) {
        this(title, seconds, false);
    }
}
