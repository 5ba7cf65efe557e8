package musiclist.base.report;

/** Passes every call on to another monitor. A subclass overrides the calls that it changes. */
public abstract class ForwardingMonitor implements Monitor {
    private final Monitor target;

    protected ForwardingMonitor(Monitor target) {
        this.target = target;
    }

    @Override
    public void note(String text) {
        target.note(text);
    }

    @Override
    public void warn(String text) {
        target.warn(text);
    }

    @Override
    public void progress(String activity, long done, long total) {
        target.progress(activity, done, total);
    }

    @Override
    public boolean cancelled() {
        return target.cancelled();
    }
}
