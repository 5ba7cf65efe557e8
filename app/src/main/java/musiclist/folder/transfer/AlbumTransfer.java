package musiclist.folder.transfer;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.catalog.FileCheck;
import org.jspecify.annotations.Nullable;

/**
 * One album and the place that it goes to. All names are raw.
 *
 * @param disk the disk that it goes to, which may be the one that it is on
 * @param folder the path below that disk's root of the folder that its files go into. A whole folder or an archive's
 *     content becomes this folder, which must be free or be left by another transfer. Single files join what is there.
 * @param renames the new key of each file whose key changes. Swaps, cycles and changes of case are allowed.
 * @param edits the small files that are written once the album is in its place
 * @param results what verify has found in an album from outside the catalog, by the files' old keys
 */
public record AlbumTransfer(
        TransferSource source,
        Disk disk,
        String folder,
        Map<String, String> renames,
        List<Edit> edits,
        List<FileCheck> results) {
    /**
     * A small file that is created or replaced, by the path that it has after the transfer.
     *
     * @param before the content that the new one was made from, which is empty for a new file, or null if any will do
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Edit(Path root, Path file, byte @Nullable [] before, byte[] content) {
        public Edit(Path root, Path file, byte[] content) {
            this(root, file, null, content);
        }
    }

    AlbumTransfer onto(Disk other) {
        return new AlbumTransfer(source, other, folder, renames, edits, results);
    }

    String newKey(String key) {
        return renames.getOrDefault(key, key);
    }

    boolean removesSource() {
        return source instanceof TransferSource.Unpacked files && files.remove();
    }

    boolean isWholeFolder() {
        return !(source instanceof TransferSource.Unpacked files) || files.only() == null;
    }

    @Nullable
    CatalogAlbum album() {
        return source instanceof TransferSource.Unpacked files ? files.album() : null;
    }

    public Path target() {
        return FileNames.pathOf(disk.pathOf(folder));
    }
}
