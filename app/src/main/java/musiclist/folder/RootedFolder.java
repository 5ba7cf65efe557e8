package musiclist.folder;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import musiclist.album.resolve.Stamp;
import musiclist.base.files.Confined;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import musiclist.catalog.Disk;
import musiclist.catalog.FileCheck;
import musiclist.catalog.Verdict;
import musiclist.scan.walk.FileEntry;
import org.jspecify.annotations.Nullable;

/**
 * A folder whose files verify reads. Links may lead anywhere in the root, and anywhere in the folder itself, which a
 * scan may have reached through a link.
 *
 * @param legacy the code page of the root's old text files
 */
public record RootedFolder(Path root, Path path, @Nullable Charset legacy) {
    public static final String LEADS_OUT = "it is a link that leads out of the root, and is not read";

    public static RootedFolder of(Disk disk, String place) {
        return new RootedFolder(
                disk.root(), FileNames.pathOf(disk.pathOf(place)), disk.rules().charset());
    }

    public Path resolve(String key) {
        return FileNames.resolve(path, key);
    }

    public boolean leadsOut(String key) {
        return leadsOutOf(root, key) && leadsOutOf(path, key);
    }

    public boolean hasFile(String key) {
        try {
            return Files.isRegularFile(resolve(key));
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /** Returns a result for a file that has no audio to examine. */
    public FileCheck unchecked(String key, String detail, long time) {
        Stamp stamp;
        try {
            stamp = FileEntry.stampOf(resolve(key));
        } catch (IOException e) {
            stamp = null;
        }
        return new FileCheck(key, Verdict.UNCHECKED, detail, time, stamp);
    }

    private boolean leadsOutOf(Path folder, String key) {
        try {
            Confined.require(folder, resolve(key));
            return false;
        } catch (Failure e) {
            // What cannot be reached cannot be read either, and reading it gives the better message.
            return !(e.getCause() instanceof IOException);
        }
    }
}
