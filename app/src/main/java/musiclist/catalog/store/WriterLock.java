package musiclist.catalog.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import musiclist.base.report.Cancelled;
import musiclist.base.report.Failure;
import musiclist.base.report.Monitor;
import org.jspecify.annotations.Nullable;

/** Lets one process write at a time. The system drops the lock when its holder dies, so it never goes stale. */
final class WriterLock {
    /** The locked byte lies far behind the holder's description, which Windows would otherwise not let others read. */
    private static final long LOCKED_BYTE = 1L << 30;

    private static final int POLL_MILLIS = 50;
    private static final int POLLS_BEFORE_NOTE = 6;

    private final Path file;
    private @Nullable FileChannel channel;

    WriterLock(Path file) {
        this.file = file;
    }

    void acquire(String purpose, Monitor monitor) {
        try {
            for (int polls = 0; !tryAcquire(purpose); polls++) {
                if (polls == POLLS_BEFORE_NOTE) {
                    String holder = new String(Files.readAllBytes(file), UTF_8).strip();
                    monitor.note("Waiting for another ml that is writing to the catalog: " + holder);
                }
                monitor.stopIfCancelled();
                Thread.sleep(POLL_MILLIS);
            }
        } catch (IOException e) {
            throw Failure.of("lock the catalog with " + file, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Cancelled();
        }
    }

    private synchronized boolean tryAcquire(String purpose) throws IOException {
        Files.createDirectories(requireNonNull(file.getParent()));
        FileChannel opened = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (opened.tryLock(LOCKED_BYTE, 1, false) != null) {
                String holder = purpose + " (process " + ProcessHandle.current().pid() + ")\n";
                opened.truncate(opened.write(ByteBuffer.wrap(holder.getBytes(UTF_8))));
                channel = opened;
                return true;
            }
        } catch (OverlappingFileLockException e) {
            // Another part of this process holds it.
        } catch (IOException e) {
            opened.close();
            throw e;
        }
        opened.close();
        return false;
    }

    @FunctionalInterface
    interface Work {
        void run() throws IOException;
    }

    /** Does the work under the lock, or not at all while another process has it. */
    synchronized void runIfFree(String purpose, Work work) throws IOException {
        if (channel != null) {
            work.run();
        } else if (tryAcquire(purpose)) {
            try {
                work.run();
            } finally {
                release();
            }
        }
    }

    synchronized void release() {
        FileChannel open = channel;
        channel = null;
        if (open != null) {
            try {
                open.close();
            } catch (IOException e) {
                throw Failure.of("unlock " + file, e);
            }
        }
    }
}
