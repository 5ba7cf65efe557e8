package musiclist.folder.destination;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import musiclist.base.files.EmptyFolders;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import musiclist.catalog.Disk;
import musiclist.search.Library;

/** Refuses to write into the empty mount point of a disk that is offline. */
public final class EmptyMountPoint {
    private EmptyMountPoint() {}

    /**
     * Throws a failure if a folder is empty, has nothing mounted on it, and is at or above an offline disk's root.
     *
     * @param folder the real path of the existing folder that would be written to
     */
    public static void refuse(Path folder, Library library) throws IOException {
        for (Disk disk : library.catalog().disks()) {
            if (disk.root().startsWith(folder)
                    && !library.online(disk)
                    && EmptyFolders.isEmpty(folder)
                    && !isMounted(folder)) {
                throw new Failure(FileNames.display(folder) + " is empty, and the disk \"" + disk.name()
                        + "\" that belongs there is not mounted. Nothing was written. Mount the disk, or put any"
                        + " file into the folder to use it without that disk.");
            }
        }
    }

    private static boolean isMounted(Path folder) throws IOException {
        Path parent = folder.getParent();
        return parent == null || !Files.getFileStore(folder).equals(Files.getFileStore(parent));
    }
}
