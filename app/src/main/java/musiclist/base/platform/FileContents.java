package musiclist.base.platform;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/**
 * Gives the contents of files that never change, outside Java's heap. They are mapped, except on Windows: that neither
 * deletes nor replaces a mapped file, nor renames its folder, and Java cannot end a mapping. There they are copied.
 */
public final class FileContents {
    /** Half of the memory that the launchers allow. Further files are mapped even on Windows. */
    private static final long MOST_COPIED = 256L << 20;

    private final OperatingSystem system;
    private long copied;

    public FileContents(OperatingSystem system) {
        this.system = system;
    }

    /** Returns a read-only buffer with the start of a file, up to a length. It stays readable once the file is deleted. */
    public ByteBuffer read(Path file, long length) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            long size = Math.min(channel.size(), length);
            return copies(size) ? copy(channel, (int) size) : channel.map(FileChannel.MapMode.READ_ONLY, 0, size);
        }
    }

    private synchronized boolean copies(long size) {
        if (system != OperatingSystem.WINDOWS || copied + size > MOST_COPIED) {
            return false;
        }
        copied += size;
        return true;
    }

    private static ByteBuffer copy(FileChannel channel, int size) throws IOException {
        ByteBuffer content = ByteBuffer.allocateDirect(size);
        int count = 0;
        while (content.hasRemaining() && count >= 0) {
            count = channel.read(content);
        }
        return content.flip().slice().asReadOnlyBuffer();
    }
}
