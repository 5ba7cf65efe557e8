package musiclist.shell;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jline.utils.Signals;

/** What Ctrl-C does. The first asks the running command to stop, and a second ends the process. */
public final class Interrupts {
    /** What ml is doing when the key is pressed. */
    enum State {
        IDLE,
        /** The console's prompt or the user's editor handles the key. */
        IGNORED,
        RUNNING,
        CANCELLED
    }

    private static final long SIGNAL_MILLIS = 200;

    private final AtomicReference<State> state = new AtomicReference<>(State.IDLE);
    private final Semaphore ignoredPresses = new Semaphore(0);
    private final Runnable kill;

    public Interrupts(Runnable kill) {
        this.kill = kill;
    }

    static Interrupts ofProcess() {
        Interrupts interrupts = new Interrupts(() -> System.exit(Status.CANCELLED));
        // Registering takes as long as a short command. Until it is done, Ctrl-C ends the process, which is safe too.
        Thread registering = new Thread(() -> Signals.register("INT", interrupts::press), "ctrl-c");
        registering.setDaemon(true);
        registering.start();
        return interrupts;
    }

    public void press() {
        State before = state.compareAndExchange(State.RUNNING, State.CANCELLED);
        if (before == State.IDLE || before == State.CANCELLED) {
            kill.run();
        } else if (before == State.IGNORED) {
            ignoredPresses.release();
        }
    }

    /** Returns whether the key was pressed while it was ignored. A child can end on it before ml hears of it, so this waits briefly. */
    boolean wasIgnored() {
        try {
            return ignoredPresses.tryAcquire(SIGNAL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            return true;
        }
    }

    boolean cancelled() {
        return state.get() == State.CANCELLED;
    }

    /** Enters a state and returns the one before it. */
    State enter(State next) {
        ignoredPresses.drainPermits();
        return state.getAndSet(next);
    }
}
