package musiclist.base.parallel;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import musiclist.base.report.Cancelled;
import musiclist.base.report.Monitor;
import org.jspecify.annotations.Nullable;

/** Parallel readers feeding one consumer. */
public final class Workers {
    private static final int WAITING_RESULTS = 512;

    private final int jobs;
    private final Monitor monitor;

    public Workers(int jobs, Monitor monitor) {
        this.jobs = jobs;
        this.monitor = monitor;
    }

    public static int defaultJobs() {
        return Math.min(8, Math.max(2, Runtime.getRuntime().availableProcessors()));
    }

    /**
     * Works on the items in parallel and hands each result to the consumer on the calling thread, as they finish. After
     * Ctrl-C or a failure no item is begun, what had finished is still handed over, and then the cause is thrown.
     */
    public <T, R> void run(List<T> items, Function<T, R> work, Consumer<R> consumer) {
        if (items.size() == 1) {
            monitor.stopIfCancelled();
            consumer.accept(work.apply(items.get(0)));
        } else {
            new Run<>(items, work).feed(consumer);
        }
    }

    private final class Run<T, R> {
        private final List<T> items;
        private final Function<T, R> work;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        /** An empty result says that a thread has ended. */
        private final BlockingQueue<Optional<R>> results = new ArrayBlockingQueue<>(WAITING_RESULTS);

        Run(List<T> items, Function<T, R> work) {
            this.items = items;
            this.work = work;
        }

        void feed(Consumer<R> consumer) {
            int running = Math.min(jobs, items.size());
            for (int i = 0; i < running; i++) {
                Thread thread = new Thread(this::produce, "ml-worker-" + i);
                thread.setDaemon(true);
                thread.start();
            }
            boolean consuming = true;
            while (running > 0) {
                Optional<R> result = take();
                if (result.isEmpty()) {
                    running--;
                } else if (consuming) {
                    consuming = attempt(() -> consumer.accept(result.get()));
                }
            }
            if (failure.get() instanceof RuntimeException e) {
                throw e;
            }
            if (failure.get() instanceof Error e) {
                throw e;
            }
        }

        private void produce() {
            attempt(() -> {
                for (int at = next.getAndIncrement();
                        at < items.size() && failure.get() == null;
                        at = next.getAndIncrement()) {
                    monitor.stopIfCancelled();
                    put(Optional.of(work.apply(items.get(at))));
                }
            });
            put(Optional.empty());
        }

        private boolean attempt(Runnable action) {
            try {
                action.run();
                return true;
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
                return false;
            }
        }

        private void put(Optional<R> result) {
            try {
                results.put(result);
            } catch (InterruptedException e) {
                throw new IllegalStateException("nothing interrupts a worker", e);
            }
        }

        private Optional<R> take() {
            try {
                return results.take();
            } catch (InterruptedException e) {
                failure.compareAndSet(null, new Cancelled());
                return take();
            }
        }
    }
}
