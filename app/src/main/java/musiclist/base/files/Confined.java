package musiclist.base.files;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;

/** Checks that a path stays inside a folder once its links and {@code ..} are resolved. */
public final class Confined {
    private static final int MOST_LINKS = 40;

    private Confined() {}

    /**
     * Returns the real path of a file, which need not exist yet.
     *
     * @throws Failure if that path is outside the root
     */
    public static Path require(Path root, Path file) {
        try {
            Path realRoot = RealPaths.existing(root);
            Path real = realPath(file.toAbsolutePath(), 0);
            if (!real.startsWith(realRoot)) {
                throw new Failure("cannot use " + FileNames.display(file) + ": it leads outside "
                        + FileNames.display(root) + ", to " + FileNames.display(real));
            }
            return real;
        } catch (IOException e) {
            throw Failure.of("reach " + FileNames.display(file), e);
        }
    }

    /** Returns false if the path stays inside the folder, or if either cannot be resolved. */
    public static boolean leadsOut(Path folder, Path file) {
        try {
            return !realPath(file.toAbsolutePath(), 0).startsWith(RealPaths.existing(folder));
        } catch (IOException e) {
            return false;
        }
    }

    /** Follows links as far as anything exists, dangling ones too. */
    static Path realPath(Path absolute, int links) throws IOException {
        Path parent = absolute.getParent();
        if (parent == null || Files.exists(absolute)) {
            return RealPaths.existing(absolute);
        }
        Path path = realPath(parent, links).resolve(absolute.getFileName()).normalize();
        if (!Files.isSymbolicLink(path)) {
            return path;
        }
        if (links == MOST_LINKS) {
            throw new FileSystemException(path.toString(), null, "too many levels of links");
        }
        return realPath(path.resolveSibling(Files.readSymbolicLink(path)), links + 1);
    }
}
