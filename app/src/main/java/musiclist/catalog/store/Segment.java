package musiclist.catalog.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import musiclist.base.platform.FileContents;
import org.jspecify.annotations.Nullable;

/** One copy of an immutable file of records. Once opened it stays readable, even after a writer has deleted it. */
final class Segment {
    private final SegmentInfo info;
    private final Path file;
    private final FileTime modified;
    private final ByteBuffer content;
    private volatile @Nullable Map<Long, byte[]> records;

    Segment(Path file, SegmentInfo info, FileContents contents) throws IOException {
        this.info = info;
        this.file = file;
        modified = Files.getLastModifiedTime(file);
        content = contents.read(file, info.size());
    }

    /** Returns a copy that passes its checksum, or null. */
    static @Nullable Segment openIfWhole(Path file, SegmentInfo info, FileContents contents) {
        try {
            Segment segment = new Segment(file, info, contents);
            return segment.whole() ? segment : null;
        } catch (IOException e) {
            return null;
        }
    }

    SegmentInfo info() {
        return info;
    }

    Path file() {
        return file;
    }

    byte[] bytes() {
        byte[] bytes = new byte[content.capacity()];
        content.get(0, bytes);
        return bytes;
    }

    boolean cutShort() {
        return content.capacity() < info.size();
    }

    private boolean whole() {
        return !cutShort() && SegmentInfo.checksum(content.duplicate()) == info.checksum();
    }

    /** Returns whether the file is still what was opened. */
    boolean untouched() {
        try {
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
            return now.size() == info.size() && now.lastModifiedTime().equals(modified);
        } catch (IOException e) {
            return false;
        }
    }

    /** Returns the records, where an empty one marks a deletion, or null if the file fails its checksum. */
    @Nullable
    Map<Long, byte[]> records() {
        Map<Long, byte[]> open = records;
        if (open == null && whole()) {
            open = SortedTables.open(content);
            records = open;
        }
        return open;
    }
}
