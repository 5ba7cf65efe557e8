package musiclist.base.parallel;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;

/** Counts the threads that run, against a limit that may change. It starts with one: the thread that hands out the work. */
final class ThreadLimit {
    private final ReentrantLock lock = new ReentrantLock();
    private final Condition belowLimit = lock.newCondition();
    private final AtomicInteger running = new AtomicInteger(1);
    private final AtomicInteger waiting = new AtomicInteger();
    private volatile int limit;

    ThreadLimit(int limit) {
        this.limit = limit;
    }

    int running() {
        return running.get();
    }

    /** Returns how many more threads may start. It is negative if some should end, since waiting threads go first. */
    int free() {
        return limit - running.get() - waiting.get();
    }

    /** Returns whether the limit has risen. */
    boolean set(int wanted) {
        int before = limit;
        limit = wanted;
        if (wanted > before) {
            wakeWaiting(wanted - before);
        }
        return wanted > before;
    }

    /** Counts a new thread. */
    void add() {
        running.incrementAndGet();
    }

    /** Takes a thread off the count that ends, or that is about to wait for others. */
    void leave() {
        running.decrementAndGet();
        wakeWaiting(1);
    }

    /** Waits until fewer threads run than the limit, and counts the calling thread again. */
    void enter() {
        lock.lock();
        try {
            waiting.incrementAndGet();
            while (running.get() >= limit) {
                belowLimit.awaitUninterruptibly();
            }
            running.incrementAndGet();
            waiting.decrementAndGet();
        } finally {
            lock.unlock();
        }
    }

    /** Makes the calling thread wait while more run than the limit. */
    void pauseIfExceeded() {
        if (running.get() > limit) {
            leave();
            enter();
        }
    }

    private void wakeWaiting(int threads) {
        lock.lock();
        try {
            for (int woken = 0; woken < threads; woken++) {
                belowLimit.signal();
            }
        } finally {
            lock.unlock();
        }
    }
}
