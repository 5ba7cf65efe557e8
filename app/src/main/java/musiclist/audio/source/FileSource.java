package musiclist.audio.source;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import musiclist.api.AudioSource;
import org.jspecify.annotations.Nullable;

/**
 * An open file with a small buffer, so that the many small reads of a header cost one system call. The last few small
 * buffers are kept too, since readers go back and forth between a file's start and its end.
 */
public final class FileSource implements AudioSource, Closeable {
    private static final int WINDOW = 4096;
    private static final int KEPT_WINDOWS = 4;

    /** Java keeps a buffer outside the heap for each thread, as large as its largest read. */
    private static final int LARGEST_READ = 256 << 10;

    private static final Set<StandardOpenOption> READ = Set.of(StandardOpenOption.READ);

    private record Window(long start, ByteBuffer bytes) {
        static final Window EMPTY = new Window(0, ByteBuffer.allocate(0));

        boolean holds(long position, int count) {
            return position >= start && position + count <= start + bytes.capacity();
        }
    }

    private final Path path;
    private final FileChannel channel;
    private final long length;
    private final @Nullable LargeRead largeRead;
    private Window window = Window.EMPTY;
    private final Window[] kept = new Window[KEPT_WINDOWS];
    private int windowsKept;
    private long start;
    private @Nullable IOException diskFailure;

    private FileSource(Path path, FileChannel channel, long length, @Nullable LargeRead largeRead) {
        this.largeRead = largeRead;
        this.path = path;
        this.channel = channel;
        this.length = length;
    }

    public static FileSource open(Path path, long length) throws IOException {
        return new FileSource(path, FileChannel.open(path, READ), length, null);
    }

    /** Opens one of very many files that may be read at once. A thread must close it before it opens the next. */
    public static FileSource openAmongMany(Path path, long length) throws IOException {
        return new FileSource(path, FileChannel.open(path, READ), length, new LargeRead());
    }

    public Path path() {
        return path;
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public long start() {
        return start;
    }

    public void startAt(long position) {
        start = position;
    }

    @Override
    public ByteBuffer read(long position, int count) throws IOException {
        Ranges.check(position, count, length);
        if (!window.holds(position, count)) {
            window = windowFor(position, count);
        }
        return window.bytes.slice((int) (position - window.start), count);
    }

    /** Throws the disk's own failure, if there was one, even if a reader caught it. */
    public void rethrowDiskFailure() throws IOException {
        if (diskFailure != null) {
            throw diskFailure;
        }
    }

    @Override
    public void close() throws IOException {
        if (largeRead != null) {
            largeRead.end();
        }
        channel.close();
    }

    private Window windowFor(long position, int count) throws IOException {
        for (int at = 0; at < Math.min(windowsKept, KEPT_WINDOWS); at++) {
            if (kept[at].holds(position, count)) {
                return kept[at];
            }
        }
        Window loaded = load(position, count);
        if (count <= WINDOW) {
            kept[windowsKept++ % KEPT_WINDOWS] = loaded;
        }
        return loaded;
    }

    private Window load(long position, int count) throws IOException {
        // Near the end the window reaches back, where the tags that precede a footer are.
        long from = count > WINDOW ? position : Math.max(0, Math.min(position, length - WINDOW));
        int size = (int) Math.min(Math.max(count, WINDOW), length - from);
        if (largeRead != null) {
            largeRead.add(size);
        }
        ByteBuffer buffer = ByteBuffer.allocate(size);
        try {
            while (buffer.position() < size) {
                buffer.limit(Math.min(size, buffer.position() + LARGEST_READ));
                if (channel.read(buffer, from + buffer.position()) < 0) {
                    throw new EOFException("the file became shorter while it was read");
                }
            }
        } catch (IOException e) {
            diskFailure = e;
            throw e;
        }
        return new Window(from, buffer);
    }
}
