package musiclist.base.parallel;

import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Numbered items of work, which any number of threads take in order. After a failure no more are taken. */
final class SharedItems {
    static final int NONE = -1;

    /** Whether each item is one request to the disk. Otherwise it is larger work, which makes requests of its own. */
    final boolean areRequests;

    final IntConsumer work;

    /** Gets a permit from each helper that has finished. */
    final Semaphore finishedHelpers = new Semaphore(0);

    /** How many threads have begun to help its owner. {@link WorkerThreads} guards it. */
    int helpers;

    private final int count;
    private final AtomicInteger next = new AtomicInteger();
    private @Nullable Throwable failure;

    SharedItems(int count, boolean areRequests, IntConsumer work) {
        this.count = count;
        this.areRequests = areRequests;
        this.work = work;
    }

    /** Returns the number of an item that is now the caller's to do, or {@link #NONE}. */
    int take() {
        int item = next.getAndIncrement();
        return item < count ? item : NONE;
    }

    boolean anyLeft() {
        return next.get() < count;
    }

    synchronized void fail(Throwable cause) {
        failure = failure == null ? cause : failure;
        next.set(count);
    }

    synchronized void throwFirstFailure() {
        if (failure instanceof RuntimeException e) {
            throw e;
        }
        if (failure instanceof Error e) {
            throw e;
        }
    }
}
