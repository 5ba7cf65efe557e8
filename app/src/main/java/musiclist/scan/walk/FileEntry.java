package musiclist.scan.walk;

import musiclist.resolve.Stamp;
import org.jspecify.annotations.Nullable;

/**
 * A file as a walk saw it.
 *
 * @param key its raw name, or its path below the album
 * @param fault why it must not be opened
 */
public record FileEntry(String key, Stamp stamp, @Nullable String fault) {
    FileEntry below(String prefix) {
        return prefix.isEmpty() ? this : new FileEntry(prefix + key, stamp, fault);
    }
}
