package musiclist.catalog;

import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The identity of the file system that a root lies on.
 *
 * @param id the serial number of a FAT, exFAT or NTFS volume, one fixed word for all Unix file systems, or null if
 *     neither is known. A clone has the same serial number, so ids prove only that two disks differ.
 */
public record Volume(@Nullable String id) {
    private static final String UNIX = "unix";
    private static final Set<String> UNIX_TYPES = Set.of(
            "apfs",
            "bcachefs",
            "btrfs",
            "ext2",
            "ext3",
            "ext4",
            "f2fs",
            "hfs",
            "jfs",
            "nilfs2",
            "overlay",
            "reiserfs",
            "tmpfs",
            "ufs",
            "xfs",
            "zfs");

    public static Volume of(Path root) {
        try {
            FileStore store = Files.getFileStore(root);
            return new Volume(UNIX_TYPES.contains(store.type()) ? UNIX : VolumeSerial.of(store));
        } catch (IOException e) {
            return new Volume(null);
        }
    }

    /** Returns whether files here have a status-change time that no copy can reproduce. */
    public boolean keepsChangeTimes() {
        return UNIX.equals(id);
    }

    boolean hasSerialNumber() {
        return id != null && !keepsChangeTimes();
    }

    public boolean differsFrom(Volume other) {
        return id != null && other.id != null && !id.equals(other.id);
    }
}
