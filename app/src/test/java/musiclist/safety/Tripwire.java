package musiclist.safety;

import java.util.concurrent.atomic.AtomicBoolean;
import musiclist.base.report.Monitor;

/** Lets something happen at the first progress report of an activity, and may then press Ctrl-C. */
public final class Tripwire implements Monitor {
    private final String activity;
    private final Runnable event;
    private final boolean cancel;
    private final AtomicBoolean tripped = new AtomicBoolean();

    public Tripwire(String activity, Runnable event, boolean cancel) {
        this.activity = activity;
        this.event = event;
        this.cancel = cancel;
    }

    static Monitor idle() {
        return new Tripwire("", () -> {}, false);
    }

    @Override
    public void note(String text) {}

    @Override
    public void warn(String text) {}

    @Override
    public void progress(String current, long done, long total) {
        if (current.equals(activity) && !tripped.getAndSet(true)) {
            event.run();
        }
    }

    @Override
    public boolean cancelled() {
        return cancel && tripped.get();
    }
}
