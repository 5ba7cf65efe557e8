package musiclist.base.parallel;

import java.util.ArrayDeque;
import java.util.Deque;
import musiclist.base.report.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a changing number of threads at work. A thread that has items does them itself, as their owner, and helpers are
 * started as far as the limit allows. A helper ends when it finds no item, so nothing has to be closed.
 */
final class WorkerThreads {
    private record Task(SharedItems items, int first) {}

    private final ThreadLimit limit;
    private final @Nullable ReaderRule rule;
    private final Monitor monitor;
    private final Deque<SharedItems> largerWork = new ArrayDeque<>();
    private final Deque<SharedItems> requests = new ArrayDeque<>();

    /** Without a rule the number of threads stays as it is. */
    WorkerThreads(int threads, @Nullable ReaderRule rule, Monitor monitor) {
        limit = new ThreadLimit(threads);
        this.rule = rule;
        this.monitor = monitor;
    }

    /** Returns when the items are done, or have failed, and no thread works on them any more. */
    void complete(SharedItems items) {
        limit.pauseIfExceeded();
        int first = items.take();
        boolean shared = items.anyLeft();
        if (shared) {
            offer(items);
            startHelpers();
        }
        work(items, first, true);
        int helpers = shared ? withdraw(items) : 0;
        if (!items.finishedHelpers.tryAcquire(helpers)) {
            limit.leave();
            startHelpers();
            items.finishedHelpers.acquireUninterruptibly(helpers);
            limit.enter();
        }
    }

    synchronized void startOtherWork() {
        if (rule != null) {
            limit.set(rule.startOtherWork());
        }
    }

    /** Tells the rule of some requests that did not wait, and of one more that may have. */
    void report(int quick, long quickNanos, long lastNanos) {
        if (rule != null && follow(rule, quick, quickNanos, lastNanos)) {
            startHelpers();
        }
    }

    private synchronized boolean follow(ReaderRule followed, int quick, long quickNanos, long lastNanos) {
        long now = System.nanoTime();
        return limit.set(followed.readersAfter(
                lastNanos >= Measurement.SHORTEST_WAIT
                        ? new Measurement(now, limit.running(), quick, quickNanos, lastNanos)
                        : new Measurement(now, limit.running(), quick + 1, quickNanos + lastNanos, 0)));
    }

    /** Requests that do not wait are reported together, so that they take no lock. */
    private void work(SharedItems items, int first, boolean owner) {
        boolean timed = items.areRequests && rule != null;
        int quick = 0;
        long quickNanos = 0;
        try {
            for (int item = first; item != SharedItems.NONE; item = next(items, owner)) {
                monitor.stopIfCancelled();
                long start = timed ? System.nanoTime() : 0;
                items.work.accept(item);
                long nanos = timed ? System.nanoTime() - start : 0;
                if (timed && (nanos >= Measurement.SHORTEST_WAIT || !items.anyLeft())) {
                    report(quick, quickNanos, nanos);
                    quick = 0;
                    quickNanos = 0;
                } else {
                    quick++;
                    quickNanos += nanos;
                }
            }
        } catch (RuntimeException | Error e) {
            items.fail(e);
        }
    }

    private int next(SharedItems items, boolean owner) {
        if (owner && items.anyLeft()) {
            limit.pauseIfExceeded();
        }
        return owner || limit.free() >= 0 ? items.take() : SharedItems.NONE;
    }

    private void startHelpers() {
        while (limit.free() > 0) {
            Task task = taskForNewHelper();
            if (task == null) {
                return;
            }
            try {
                Thread thread = new Thread(() -> help(task), "ml-worker");
                thread.setDaemon(true);
                thread.start();
            } catch (OutOfMemoryError e) {
                task.items().fail(e);
                limit.leave();
                task.items().finishedHelpers.release();
            }
        }
    }

    private void help(Task first) {
        for (Task task = first; task != null; task = taskOrLeave()) {
            work(task.items(), task.first(), false);
            task.items().finishedHelpers.release();
        }
    }

    private synchronized @Nullable Task taskForNewHelper() {
        Task task = limit.free() > 0 ? nextTask() : null;
        if (task != null) {
            limit.add();
        }
        return task;
    }

    private synchronized @Nullable Task taskOrLeave() {
        Task task = limit.free() >= 0 ? nextTask() : null;
        if (task == null) {
            limit.leave();
        }
        return task;
    }

    /** Requests are shared last, and by turns, because some file systems answer those of one folder one at a time. */
    private @Nullable Task nextTask() {
        for (SharedItems items = nextOffered(); items != null; items = nextOffered()) {
            int first = items.take();
            if (first != SharedItems.NONE) {
                items.helpers++;
                if (items.areRequests) {
                    requests.addLast(items);
                } else {
                    largerWork.addFirst(items);
                }
                return new Task(items, first);
            }
        }
        return null;
    }

    private @Nullable SharedItems nextOffered() {
        return largerWork.isEmpty() ? requests.poll() : largerWork.poll();
    }

    private synchronized void offer(SharedItems items) {
        (items.areRequests ? requests : largerWork).add(items);
    }

    /** Returns how many helpers it has had. */
    private synchronized int withdraw(SharedItems items) {
        (items.areRequests ? requests : largerWork).removeLastOccurrence(items);
        return items.helpers;
    }
}
