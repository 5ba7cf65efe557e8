package musiclist.base.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import musiclist.base.archive.StoredItem.ItemType;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;
import org.apache.commons.compress.archivers.sevenz.SevenZMethod;
import org.apache.commons.compress.archivers.sevenz.SevenZMethodConfiguration;
import org.jspecify.annotations.Nullable;

/** Reads a 7z archive from its start to its end, so that a solid block is decompressed once. */
final class SevenZipItems implements ItemReader {
    private static final int START_HEADER = 32;
    private static final int REPARSE_POINT = 0x400;
    private static final int HAS_UNIX_MODE = 0x8000;

    private final SevenZFile archive;

    SevenZipItems(SeekableByteChannel file) throws IOException {
        ByteBuffer start = ByteBuffer.wrap(
                        Channels.newInputStream(file.position(0)).readNBytes(START_HEADER))
                .order(ByteOrder.LITTLE_ENDIAN);
        if (start.limit() < START_HEADER || START_HEADER + start.getLong(12) + start.getLong(20) > file.size()) {
            throw UnusableArchiveException.cutShort();
        }
        archive = SevenZFile.builder()
                .setSeekableByteChannel(file.position(0))
                .setMaxMemoryLimitKiB(MEMORY_LIMIT_KIB)
                .get();
    }

    @Override
    public @Nullable StoredItem next() throws IOException {
        SevenZArchiveEntry entry = archive.getNextEntry();
        if (entry == null) {
            return null;
        }
        if (entry.getContentMethods() != null) {
            for (SevenZMethodConfiguration step : entry.getContentMethods()) {
                if (step.getMethod() == SevenZMethod.AES256SHA256) {
                    throw UnusableArchiveException.encrypted();
                }
            }
        }
        return new StoredItem(
                entry.getName() == null ? "" : entry.getName(),
                StoredItem.Spelling.UNICODE,
                typeOf(entry),
                entry.getSize(),
                entry.getHasLastModifiedDate() ? entry.getLastModifiedTime() : null,
                entry.getHasCrc() ? entry.getCrcValue() : StoredItem.NO_CRC,
                "");
    }

    private static ItemType typeOf(SevenZArchiveEntry entry) {
        int attributes = entry.getHasWindowsAttributes() ? entry.getWindowsAttributes() : 0;
        if ((attributes & REPARSE_POINT) != 0) {
            return ItemType.LINK;
        }
        return ItemType.ofUnixMode((attributes & HAS_UNIX_MODE) == 0 ? 0 : attributes >>> 16, entry.isDirectory());
    }

    @Override
    public InputStream content() {
        return new InputStream() {
            @Override
            public int read() throws IOException {
                return archive.read();
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                return archive.read(buffer, offset, length);
            }
        };
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }
}
