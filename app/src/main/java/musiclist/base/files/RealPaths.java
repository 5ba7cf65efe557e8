package musiclist.base.files;

import java.io.IOException;
import java.nio.file.Path;
import musiclist.base.platform.AccentSpelling;
import musiclist.base.platform.OperatingSystem;

/** Paths with their links resolved. */
public final class RealPaths {
    private RealPaths() {}

    /** Returns the real path of what exists, in a spelling that can be compared with the paths in the catalog. */
    public static Path existing(Path path) throws IOException {
        return AccentSpelling.asFromText(OperatingSystem.current(), path.toRealPath());
    }

    /** Returns the real path as far as it exists, and the rest as it is. */
    public static Path of(Path path) {
        try {
            return existing(path);
        } catch (IOException e) {
            Path whole = path.toAbsolutePath().normalize();
            Path parent = whole.getParent();
            return parent == null ? whole : of(parent).resolve(whole.getFileName());
        }
    }
}
