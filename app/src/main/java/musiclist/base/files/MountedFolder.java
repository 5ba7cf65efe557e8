package musiclist.base.files;

import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A folder and the file system that it lay on when a command began. */
public final class MountedFolder {
    private final Path folder;
    private final FileStore store;
    private final Path mountPoint;
    private final @Nullable Object identity;

    /** Takes the real path of a folder that exists. */
    public MountedFolder(Path folder) throws IOException {
        this.folder = folder;
        store = Files.getFileStore(folder);
        identity = identityOf(folder);
        Path top = folder;
        for (Path above = top.getParent(); above != null && liesOn(store, above); above = above.getParent()) {
            top = above;
        }
        mountPoint = top;
    }

    public Path folder() {
        return folder;
    }

    public Path mountPoint() {
        return mountPoint;
    }

    public FileStore store() {
        return store;
    }

    /** Returns false once the folder is gone, or its disk is unmounted. */
    public boolean isThere() {
        return Files.isDirectory(folder) && liesOn(store, folder);
    }

    /** As {@link #isThere}, but also false if another folder that is empty has taken its place. */
    public boolean isThereAndNotReplaced() {
        try {
            return isThere() && (EmptyFolders.hasContent(folder) || Objects.equals(identityOf(folder), identity));
        } catch (IOException e) {
            return false;
        }
    }

    /** Removes the empty folders on a path, if they were made below the mount point after the disk was unmounted. */
    public void removeStrayFolders(Path path) {
        Path above = mountPoint.getParent();
        try {
            if (above == null || !liesOn(Files.getFileStore(above), mountPoint)) {
                return;
            }
            for (Path stray = path;
                    stray != null && stray.startsWith(mountPoint) && !stray.equals(mountPoint);
                    stray = stray.getParent()) {
                if (Files.isDirectory(stray, LinkOption.NOFOLLOW_LINKS)) {
                    Files.delete(stray);
                }
            }
        } catch (IOException e) {
            // A folder that is not empty stays.
        }
    }

    private static @Nullable Object identityOf(Path folder) throws IOException {
        return Files.readAttributes(folder, BasicFileAttributes.class).fileKey();
    }

    private static boolean liesOn(FileStore store, Path path) {
        try {
            return Files.getFileStore(path).equals(store);
        } catch (IOException e) {
            return false;
        }
    }
}
