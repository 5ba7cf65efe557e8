package musiclist.scan.walk;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import musiclist.album.resolve.Stamp;
import org.jspecify.annotations.Nullable;

/**
 * A file as a walk saw it.
 *
 * @param key its raw name, or its path below the album
 * @param fault why it must not be opened
 */
public record FileEntry(String key, Stamp stamp, @Nullable String fault) {
    /** Returns the stamp that a walk would see now, or null if there is no such file. */
    public static @Nullable Stamp stampOf(Path file) throws IOException {
        try {
            return Stat.of(file).stamp();
        } catch (NoSuchFileException e) {
            return null;
        }
    }

    public FileEntry below(String prefix) {
        return prefix.isEmpty() ? this : new FileEntry(prefix + key, stamp, fault);
    }
}
