package musiclist.plugin;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import musiclist.api.AudioContent;
import musiclist.api.AudioSource;
import musiclist.api.HostParsers;
import musiclist.api.TagReader;

/** A user's reader, which is given up on when it hangs on a file, and for good when that has happened three times. */
final class WatchedReader implements TagReader {
    private static final int MOST_HANGS = 3;
    /** A reader may have to go through a whole file, so it gets another second for each so many bytes. */
    private static final long BYTES_A_SECOND = 4 << 20;

    private final TagReader reader;
    private final String name;
    private final Set<String> extensions;
    private final Duration limit;
    private final AtomicInteger hangs = new AtomicInteger();

    private interface Reading<T> {
        T from(AudioSource source) throws IOException;
    }

    WatchedReader(TagReader reader, Duration limit) {
        this.reader = reader;
        this.name = reader.name();
        this.extensions = Set.copyOf(NullChecks.list("extensions()", reader.extensions()));
        this.limit = limit;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Set<String> extensions() {
        return extensions;
    }

    @Override
    public boolean recognizes(AudioSource source, HostParsers parsers) throws IOException {
        if (hangs.get() >= MOST_HANGS) {
            throw new Watchdog.Hung("it hung on " + MOST_HANGS + " other files, so ml gave up on it");
        }
        return watch(source, revocable -> reader.recognizes(revocable, parsers));
    }

    @Override
    public AudioContent read(AudioSource source, HostParsers parsers) throws IOException {
        return watch(source, revocable -> reader.read(revocable, parsers));
    }

    private <T> T watch(AudioSource source, Reading<T> reading) throws IOException {
        RevocableSource revocable = new RevocableSource(source);
        try {
            Duration allowed = limit.plusSeconds(source.length() / BYTES_A_SECOND);
            return Watchdog.run(allowed, revocable::waitsForDisk, () -> reading.from(revocable));
        } catch (Watchdog.Hung e) {
            hangs.incrementAndGet();
            throw e;
        } finally {
            revocable.revoke();
        }
    }

    /**
     * A file that the reader can use only during one call. A reader that was given up on must not disturb those after
     * it.
     */
    private static final class RevocableSource implements AudioSource {
        /** A read that lasts longer is not served from memory. */
        private static final long SLOW_NANOS = 2_000_000;

        private final AudioSource source;
        private boolean revoked;
        private volatile boolean reading;
        private volatile long since;

        RevocableSource(AudioSource source) {
            this.source = source;
        }

        @Override
        public long length() {
            return source.length();
        }

        @Override
        public long start() {
            return source.start();
        }

        @Override
        public synchronized ByteBuffer read(long position, int count) throws IOException {
            if (revoked) {
                throw new IOException("the file is no longer open");
            }
            since = System.nanoTime();
            reading = true;
            try {
                return source.read(position, count);
            } finally {
                reading = false;
            }
        }

        boolean waitsForDisk() {
            return reading && System.nanoTime() - since > SLOW_NANOS;
        }

        synchronized void revoke() {
            revoked = true;
        }
    }
}
