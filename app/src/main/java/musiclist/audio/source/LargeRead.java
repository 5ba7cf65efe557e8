package musiclist.audio.source;

import java.util.concurrent.Semaphore;

/**
 * Lets only a few files at a time have much of their content in memory, however many a scan has open. The tags of one
 * file may take 8 MB, and nearly all take a few kilobytes.
 */
final class LargeRead {
    private static final int SMALL = 512 << 10;

    /** Static, as the heap that it protects is. */
    private static final Semaphore TURNS = new Semaphore(8);

    private long bytes;

    /** Counts bytes that are about to be read from one file, and waits for its turn once they are many. */
    void add(int count) {
        if (bytes <= SMALL && bytes + count > SMALL) {
            TURNS.acquireUninterruptibly();
        }
        bytes += count;
    }

    void end() {
        if (bytes > SMALL) {
            TURNS.release();
        }
        bytes = 0;
    }
}
