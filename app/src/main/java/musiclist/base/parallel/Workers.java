package musiclist.base.parallel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import musiclist.base.report.Cancelled;
import musiclist.base.report.Monitor;

/**
 * A number of threads that work on lists of items. One thread at a time may give them work, and an item may give them
 * more. After Ctrl-C or a failure no item is begun, and the cause is thrown when those under way have ended.
 */
public final class Workers {
    private static final int WAITING_RESULTS = 512;

    private final WorkerThreads threads;

    public Workers(int jobs, Monitor monitor) {
        threads = new WorkerThreads(jobs, null, monitor);
    }

    private Workers(Monitor monitor) {
        threads = new WorkerThreads(defaultJobs(), new ReaderRule(defaultJobs()), monitor);
    }

    /** Returns workers for one disk, whose number follows the waits and the throughput of their requests. */
    public static Workers measured(Monitor monitor) {
        return new Workers(monitor);
    }

    public static int defaultJobs() {
        return Math.min(8, Math.max(2, Runtime.getRuntime().availableProcessors()));
    }

    /** Hands each result to the consumer on the calling thread, as they finish, and also those that precede a failure. */
    public <T, R> void run(List<T> items, Function<T, R> work, Consumer<R> consumer) {
        threads.startOtherWork();
        if (items.size() <= 1) {
            forEach(items, item -> consumer.accept(work.apply(item)));
            return;
        }
        BlockingQueue<Optional<R>> results = new ArrayBlockingQueue<>(WAITING_RESULTS);
        SharedItems shared =
                new SharedItems(items.size(), false, at -> put(results, Optional.of(work.apply(items.get(at)))));
        Thread owner = new Thread(() -> produce(shared, results), "ml-worker");
        owner.setDaemon(true);
        owner.start();
        consume(shared, results, consumer);
        shared.throwFirstFailure();
    }

    /** Works on the items on the calling thread, helped by any workers that are free. */
    public <T> void forEach(List<T> items, Consumer<T> work) {
        if (!items.isEmpty()) {
            complete(new SharedItems(items.size(), false, at -> work.accept(items.get(at))));
        }
    }

    /** Does the same for items that each ask the disk for one small thing, and measures them. Keeps their order. */
    public <T, R> List<R> request(List<T> items, Function<T, R> request) {
        List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
        complete(new SharedItems(items.size(), true, at -> results.set(at, request.apply(items.get(at)))));
        return results;
    }

    /** Measures a request that the calling worker has just made by itself, given {@link System#nanoTime} before it. */
    public void countRequest(long start) {
        threads.report(0, 0, System.nanoTime() - start);
    }

    private void complete(SharedItems items) {
        threads.complete(items);
        items.throwFirstFailure();
    }

    /** An empty result says that all have been given. */
    private <R> void produce(SharedItems shared, BlockingQueue<Optional<R>> results) {
        try {
            threads.complete(shared);
        } catch (RuntimeException | Error e) {
            shared.fail(e);
        }
        put(results, Optional.empty());
    }

    private static <R> void consume(SharedItems shared, BlockingQueue<Optional<R>> results, Consumer<R> consumer) {
        boolean consuming = true;
        for (Optional<R> result = take(shared, results); result.isPresent(); result = take(shared, results)) {
            try {
                if (consuming) {
                    consumer.accept(result.get());
                }
            } catch (RuntimeException | Error e) {
                shared.fail(e);
                consuming = false;
            }
        }
    }

    private static <R> void put(BlockingQueue<Optional<R>> results, Optional<R> result) {
        try {
            results.put(result);
        } catch (InterruptedException e) {
            throw new IllegalStateException("nothing interrupts a worker", e);
        }
    }

    private static <R> Optional<R> take(SharedItems shared, BlockingQueue<Optional<R>> results) {
        try {
            return results.take();
        } catch (InterruptedException e) {
            shared.fail(new Cancelled());
            return take(shared, results);
        }
    }
}
