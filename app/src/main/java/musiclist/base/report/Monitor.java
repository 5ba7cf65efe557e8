package musiclist.base.report;

/**
 * Receives the messages and progress of long work. Any thread may call it. Ctrl-C sets a flag and never interrupts a
 * thread, because an interrupt would close the file that is being written.
 */
public interface Monitor {
    /** For short work that no user is watching. */
    Monitor SILENT = new Monitor() {
        @Override
        public void note(String text) {}

        @Override
        public void warn(String text) {}

        @Override
        public void progress(String activity, long done, long total) {}

        @Override
        public boolean cancelled() {
            return false;
        }
    };

    /** Tells the user something that is not part of the command's output. */
    void note(String text);

    /** Tells the user of something wrong that does not stop the work. */
    void warn(String text);

    /** Reports how far the work is, cheaply enough to be called for every file. A total of 0 is not yet known. */
    void progress(String activity, long done, long total);

    boolean cancelled();

    /** Returns this monitor for work that must finish even after Ctrl-C. */
    default Monitor uncancellable() {
        return new ForwardingMonitor(this) {
            @Override
            public boolean cancelled() {
                return false;
            }
        };
    }

    default void stopIfCancelled() {
        if (cancelled()) {
            throw new Cancelled();
        }
    }
}
