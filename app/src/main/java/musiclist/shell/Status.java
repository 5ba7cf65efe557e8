package musiclist.shell;

/** The exit statuses. The last is the one that a Unix shell gives for the signal INT. */
final class Status {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int WRONG_USAGE = 2;
    static final int CANCELLED = 130;

    private Status() {}
}
