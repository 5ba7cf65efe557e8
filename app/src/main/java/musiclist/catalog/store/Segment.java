package musiclist.catalog.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** One immutable file of records. Once mapped it stays readable, even after a writer has deleted it. */
final class Segment {
    private final SegmentInfo info;
    private final Path file;
    private final FileTime modified;
    private final ByteBuffer content;
    private volatile @Nullable Map<Long, byte[]> records;

    Segment(Path folder, SegmentInfo info) throws IOException {
        this.info = info;
        file = folder.resolve(info.fileName());
        modified = Files.getLastModifiedTime(file);
        try (FileChannel channel = FileChannel.open(file)) {
            content = channel.map(FileChannel.MapMode.READ_ONLY, 0, Math.min(channel.size(), info.size()));
        }
    }

    /** Writes a new file and syncs it. It is no part of the catalog until a manifest names it. */
    static Segment write(Path folder, Table table, long number, SortedMap<Long, byte[]> records) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(SortedTables.build(records));
        SegmentInfo info = new SegmentInfo(
                table,
                number,
                bytes.remaining(),
                SegmentInfo.checksum(bytes.duplicate()),
                records.size(),
                records.firstKey(),
                records.lastKey());
        try (FileChannel channel = FileChannel.open(
                folder.resolve(info.fileName()), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
            channel.force(false);
        }
        return new Segment(folder, info);
    }

    SegmentInfo info() {
        return info;
    }

    boolean cutShort() {
        return content.capacity() < info.size();
    }

    /** Returns whether the file is still what was mapped. */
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
        if (open == null && SegmentInfo.checksum(content.duplicate()) == info.checksum()) {
            open = SortedTables.open(content);
            records = open;
        }
        return open;
    }
}
