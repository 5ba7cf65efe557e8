package musiclist.base.platform;

import java.nio.file.Path;

/**
 * One spelling for paths that are compared. On macOS, Java 17 to 19 decompose the accents of a path that they make from
 * text, and keep the disk's own spelling in one that they list or resolve. Both open the same file, but are not equal.
 */
public final class AccentSpelling {
    private AccentSpelling() {}

    /** Returns a path from the disk as Java spells it when it is read from the catalog. Only macOS may differ. */
    public static Path asFromText(OperatingSystem system, Path found) {
        return system == OperatingSystem.MACOS ? found.getFileSystem().getPath(found.toString()) : found;
    }
}
