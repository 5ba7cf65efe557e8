package musiclist.base.report;

/** Unwinds a command that the user stopped with Ctrl-C. */
public final class Cancelled extends RuntimeException {
    public Cancelled() {
        super("stopped");
    }
}
