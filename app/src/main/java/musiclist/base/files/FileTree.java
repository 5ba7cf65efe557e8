package musiclist.base.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import musiclist.base.platform.BusyFiles;
import musiclist.base.text.FileNames;

/** A folder with all that is in it, or a single file. Links are never followed. */
public final class FileTree {
    /** A file, a link or an empty folder. */
    public record Leaf(Kind kind, long size, FileTime modified) {}

    public enum Kind {
        FILE,
        LINK,
        FOLDER
    }

    private FileTree() {}

    /** Looks into the path too, since a FUSE disk that ignores case remembers other spellings of a name after it is gone. */
    public static boolean exists(Path path) {
        try {
            BasicFileAttributes found =
                    Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            if (found.isRegularFile()) {
                Files.newByteChannel(path).close();
            }
            return !found.isDirectory() || !EmptyFolders.isEmpty(path) || isListed(path);
        } catch (NoSuchFileException e) {
            return false;
        } catch (IOException e) {
            return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
        }
    }

    /** Returns whether a path is found only because its disk ignores the case or the Unicode form of a name in it. */
    public static boolean existsInOtherCase(Path path) {
        Path folder = path.getParent();
        try {
            return folder != null
                    && exists(path)
                    && (children(folder).stream().map(FileNames::nameOf).noneMatch(FileNames.nameOf(path)::equals)
                            || existsInOtherCase(folder));
        } catch (IOException e) {
            return false;
        }
    }

    /** Returns whether a link leads straight to another file of a real folder, and so works wherever the folder goes. */
    public static boolean leadsWithin(Path folder, Path link) {
        try {
            Path inner = folder.relativize(link)
                    .resolveSibling(Files.readSymbolicLink(link))
                    .normalize();
            return !inner.isAbsolute() && folder.resolve(inner).equals(RealPaths.of(link));
        } catch (IOException e) {
            return false;
        }
    }

    /** Returns the path of a key. The empty key is the top itself. */
    public static Path at(Path top, String key) {
        return key.isEmpty() ? top : FileNames.resolve(top, key);
    }

    /** Returns the leaves by their raw paths below the top. Throws if one is a pipe or a device. */
    public static SortedMap<String, Leaf> leaves(Path top) throws IOException {
        SortedMap<String, Leaf> leaves = new TreeMap<>();
        collect(top, "", leaves);
        return leaves;
    }

    private static void collect(Path path, String key, Map<String, Leaf> leaves) throws IOException {
        BasicFileAttributes found = Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        if (found.isOther()) {
            throw new IOException(FileNames.display(path) + " is neither a file nor a folder");
        }
        List<Path> children = found.isDirectory() ? children(path) : List.of();
        if (children.isEmpty()) {
            Kind kind = found.isDirectory() ? Kind.FOLDER : found.isSymbolicLink() ? Kind.LINK : Kind.FILE;
            leaves.put(key, new Leaf(kind, kind == Kind.FILE ? found.size() : 0, found.lastModifiedTime()));
        }
        for (Path child : children) {
            collect(child, FileNames.join(key, FileNames.nameOf(child)), leaves);
        }
    }

    /** Deletes a tree, read-only parts too. Returns false if it was not there. */
    public static boolean delete(Path top) throws IOException {
        if (Files.isDirectory(top, LinkOption.NOFOLLOW_LINKS)) {
            AccessRights.makePrivate(top);
            for (Path child : children(top)) {
                delete(child);
            }
        }
        return BusyFiles.delete(top);
    }

    /** Deletes a tree so that a kill leaves it whole, or under a temporary name that is cleared later. */
    public static void deleteAtOnce(Path top) throws IOException {
        Path temporary = Temporaries.ofChange(top);
        rename(top, temporary);
        delete(temporary);
    }

    /**
     * Renames durably, and never replaces anything.
     *
     * @throws java.nio.file.AtomicMoveNotSupportedException if the two are on different file systems
     */
    public static void rename(Path from, Path to) throws IOException {
        if (exists(to)) {
            throw new FileAlreadyExistsException(to.toString());
        }
        BusyFiles.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        AtomicFile.syncFolderOf(to);
        if (!Objects.equals(from.getParent(), to.getParent())) {
            AtomicFile.syncFolderOf(from);
        }
    }

    private static boolean isListed(Path path) throws IOException {
        String name = FileNames.comparable(FileNames.nameOf(path));
        return path.getParent() == null
                || children(path.getParent()).stream()
                        .anyMatch(other ->
                                FileNames.comparable(FileNames.nameOf(other)).equals(name));
    }

    private static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.toList();
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
    }
}
