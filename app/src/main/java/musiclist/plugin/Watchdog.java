package musiclist.plugin;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.reflect.UndeclaredThrowableException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import musiclist.base.report.Cancelled;
import musiclist.base.report.Failure;

/**
 * Runs a plugin's code on another thread, so that the caller can give up on it. Java cannot end a thread, so one that
 * hangs is left behind, and does not keep the process alive.
 */
final class Watchdog {
    private static final int POLL_MILLIS = 100;

    private static final ExecutorService THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "plugin");
        thread.setDaemon(true);
        return thread;
    });

    /** A call into a plugin. */
    interface Work<T> {
        T run() throws IOException, ReflectiveOperationException;
    }

    /** Thrown when the time limit is over. */
    static final class Hung extends Failure {
        Hung(String message) {
            super(message);
        }

        /** A scan puts this text into the file's problem. */
        @Override
        @SuppressWarnings("OverrideThrowableToString")
        public String toString() {
            return String.valueOf(getMessage());
        }
    }

    private Watchdog() {}

    /**
     * Returns the result or throws what the work threw. It counts polls and reads no clock, so that the time for which
     * the process was suspended does not count.
     *
     * @param paused asked after each poll whether to leave that time uncounted; it may throw to end the wait
     */
    static <T> T run(Duration limit, BooleanSupplier paused, Work<T> work) throws IOException {
        Future<T> answer = THREADS.submit(work::run);
        for (long left = limit.toMillis(); left > 0; left -= paused.getAsBoolean() ? 0 : POLL_MILLIS) {
            try {
                return answer.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                // It is still at work.
            } catch (ExecutionException e) {
                throw rethrow(requireNonNull(e.getCause()));
            } catch (InterruptedException e) {
                throw new Cancelled();
            }
        }
        throw new Hung("it did not answer within " + limit.toSeconds() + " s, so ml gave up on it");
    }

    private static RuntimeException rethrow(Throwable thrown) throws IOException {
        if (thrown instanceof IOException io) {
            throw io;
        }
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException unchecked ? unchecked : new UndeclaredThrowableException(thrown);
    }
}
