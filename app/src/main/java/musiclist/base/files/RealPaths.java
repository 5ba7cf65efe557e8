package musiclist.base.files;

import java.io.IOException;
import java.nio.file.Path;

/** Paths with their links resolved. */
public final class RealPaths {
    private RealPaths() {}

    /** Returns the real path as far as it exists, and the rest as it is. */
    public static Path of(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            Path whole = path.toAbsolutePath().normalize();
            Path parent = whole.getParent();
            return parent == null ? whole : of(parent).resolve(whole.getFileName());
        }
    }
}
