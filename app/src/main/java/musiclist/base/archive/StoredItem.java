package musiclist.base.archive;

import java.nio.file.attribute.FileTime;
import org.jspecify.annotations.Nullable;

/**
 * An entry as the archive states it, before anything is checked.
 *
 * @param crc the CRC-32 of its content, or {@link #NO_CRC}
 * @param target the name of the entry that a hard link repeats, spelled as the name is; otherwise empty
 */
record StoredItem(
        String name,
        Spelling spelling,
        ItemType type,
        long size,
        @Nullable FileTime modified,
        long crc,
        String target) {
    static final long NO_CRC = -1;

    /** What the chars of a name are: text, or bytes in an encoding that the archive does not state. */
    enum Spelling {
        UNICODE,
        DOS_BYTES,
        UNIX_BYTES
    }

    enum ItemType {
        FILE,
        FOLDER,
        HARD_LINK,
        LINK,
        DEVICE;

        static ItemType ofUnixMode(int mode, boolean folder) {
            return switch (mode & 0xF000) {
                case 0, 0x8000 -> folder ? FOLDER : FILE;
                case 0x4000 -> FOLDER;
                case 0xA000 -> LINK;
                default -> DEVICE;
            };
        }
    }
}
