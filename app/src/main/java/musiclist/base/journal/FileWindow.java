package musiclist.base.journal;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Reads a file of any size at any position, cheaply where the positions are close together. */
final class FileWindow implements Closeable {
    private static final int LARGEST_PAGE = 1 << 16;

    private final FileChannel channel;
    private final long size;
    private final byte[] page;
    private long start = -LARGEST_PAGE;

    FileWindow(Path file) throws IOException {
        size = Files.size(file);
        page = new byte[(int) Math.min(size, LARGEST_PAGE)];
        channel = FileChannel.open(file, StandardOpenOption.READ);
    }

    long size() {
        return size;
    }

    byte at(long position) throws IOException {
        if (position < start || position >= start + page.length) {
            loadPage(position);
        }
        return page[(int) (position - start)];
    }

    void copy(long from, long length, OutputStream out) throws IOException {
        if (from < 0 || length < 0 || length > size - from) {
            throw new EOFException("the file is shorter than expected");
        }
        for (long position = from; position < from + length; ) {
            at(position);
            int count = (int) Math.min(from + length - position, start + page.length - position);
            out.write(page, (int) (position - start), count);
            position += count;
        }
    }

    private void loadPage(long position) throws IOException {
        start = position - position % LARGEST_PAGE;
        ByteBuffer buffer = ByteBuffer.wrap(page, 0, (int) Math.min(page.length, size - start));
        while (buffer.hasRemaining()) {
            if (channel.read(buffer, start + buffer.position()) < 0) {
                throw new EOFException("the file shrank while it was read");
            }
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
