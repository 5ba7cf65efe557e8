package musiclist.catalog.store;

import java.io.File;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mapdb.volume.ByteBufferVolSingle;

/**
 * MapDB's view of a buffer: a mapped file to read, or memory to build a file in. MapDB's own file volumes write through
 * a mapping, where a full disk is a crash and not an exception.
 */
final class BufferVolume extends ByteBufferVolSingle {
    private int used;

    BufferVolume(ByteBuffer content) {
        super(content.isReadOnly(), Integer.MAX_VALUE, false);
        buffer = content;
    }

    byte[] written() {
        return Arrays.copyOf(buffer.array(), used);
    }

    @Override
    public void ensureAvailable(long size) {
        used = Math.max(used, Math.toIntExact(size));
        if (used > buffer.capacity()) {
            buffer = ByteBuffer.wrap(Arrays.copyOf(buffer.array(), Math.max(used, buffer.capacity() * 3 / 2)));
        }
    }

    @Override
    public long length() {
        return buffer.capacity();
    }

    @Override
    public boolean isReadOnly() {
        return readOnly;
    }

    @Override
    public @Nullable File getFile() {
        return null;
    }

    @Override
    public boolean getFileLocked() {
        return false;
    }

    @Override
    public void truncate(long size) {
        throw new UnsupportedOperationException("a sorted table only grows");
    }

    @Override
    public void sync() {}

    @Override
    public void close() {}
}
