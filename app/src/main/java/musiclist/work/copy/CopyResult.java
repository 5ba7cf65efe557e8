package musiclist.work.copy;

import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What became of one file, or in a dry run would.
 *
 * @param target its raw path below the destination
 * @param bytes its size, which is an estimate for a conversion that was not made
 */
public record CopyResult(
        Path source,
        String target,
        Status status,
        long bytes,
        @Nullable String detail) {
    /** The outcome for a file. */
    public enum Status {
        COPIED,
        CONVERTED,
        PRESENT,
        DIFFERENT,
        COLLISION,
        OFFLINE,
        FAILED;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }

        public boolean succeeded() {
            return this == COPIED || this == CONVERTED || this == PRESENT;
        }
    }
}
