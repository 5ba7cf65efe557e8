package musiclist.verify;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import musiclist.catalog.Disk;
import musiclist.catalog.Presence;
import musiclist.library.Library;
import musiclist.report.Failure;
import musiclist.text.FileNames;

/** Tells a disk that has gone away from a file that is missing or unreadable. Each call looks at the disk anew. */
final class DiskWatch {
    private DiskWatch() {}

    static void require(Library library, Disk disk) {
        if (!isThere(library, disk)) {
            throw new Failure("the disk \"" + disk.name() + "\" went away from " + FileNames.display(disk.path())
                    + ". Earlier results are kept; run the command again when the disk is back.");
        }
    }

    static boolean isThere(Library library, Disk disk) {
        return new Presence(library.catalog().disks()).online(disk) && answers(disk.root());
    }

    /** The system may still remember the names on a disk that was pulled out without being unmounted. */
    private static boolean answers(Path root) {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(root)) {
            boolean unused = entries.iterator().hasNext();
            return true;
        } catch (AccessDeniedException e) {
            return true;
        } catch (IOException | DirectoryIteratorException e) {
            return false;
        }
    }
}
