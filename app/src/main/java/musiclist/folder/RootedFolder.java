package musiclist.folder;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import musiclist.album.resolve.Stamp;
import musiclist.base.text.FileNames;
import musiclist.catalog.Disk;
import musiclist.catalog.FileCheck;
import musiclist.catalog.Verdict;
import musiclist.scan.walk.FileEntry;
import org.jspecify.annotations.Nullable;

/**
 * A folder whose files are read for their checksums, with the root that limits where its links may lead.
 *
 * @param legacy the code page of the root's old text files
 */
public record RootedFolder(Path root, Path path, @Nullable Charset legacy) {
    public static RootedFolder of(Disk disk, String place) {
        return new RootedFolder(
                disk.root(), FileNames.pathOf(disk.pathOf(place)), disk.rules().charset());
    }

    public Path resolve(String key) {
        return FileNames.resolve(path, key);
    }

    public boolean leadsOut(String key) {
        return !LinkRules.mayRead(root, path, resolve(key));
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
}
