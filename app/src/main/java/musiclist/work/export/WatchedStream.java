package musiclist.work.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Remembers a failed write, which an exporter may swallow, as a PrintWriter does, or wrap in an exception of its own. */
final class WatchedStream extends OutputStream {
    private final OutputStream out;
    private @Nullable IOException failure;
    private @Nullable RuntimeException stop;

    WatchedStream(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            failure = e;
            throw e;
        } catch (RuntimeException e) {
            stop = e;
            throw e;
        }
    }

    /** Throws what a write threw, if any did. */
    void requireWhole() throws IOException {
        if (failure != null) {
            throw failure;
        }
        if (stop != null) {
            throw stop;
        }
    }
}
