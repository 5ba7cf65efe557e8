package musiclist.base.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import musiclist.base.text.FileNames;

/** How a disk that ignores case spells a path. On Linux, a real path keeps the case in which it was typed. */
public final class DiskSpelling {
    private DiskSpelling() {}

    /** Returns a path with each name as its folder lists it, as far as it exists. */
    public static Path of(Path path) {
        Path parent = path.getParent();
        if (parent == null) {
            return path;
        }
        Path folder = of(parent);
        String name = FileNames.nameOf(path);
        Path asTyped = FileNames.resolve(folder, name);
        if (!Files.exists(asTyped)) {
            return asTyped;
        }
        String identity = FileNames.identity(name);
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(
                            entry -> FileNames.identity(FileNames.nameOf(entry)).equals(identity))
                    .max(Comparator.comparing(entry -> FileNames.nameOf(entry).equals(name)))
                    .orElse(asTyped);
        } catch (IOException | UncheckedIOException e) {
            return asTyped;
        }
    }

    /** Returns whether two real paths are equal, or differ only in case on a disk that ignores it. */
    public static boolean same(Path one, Path other) {
        return one.equals(other)
                || (FileNames.identity(FileNames.rawOf(one)).equals(FileNames.identity(FileNames.rawOf(other)))
                        && of(one).equals(of(other)));
    }
}
