package musiclist.shell;

/** The exit statuses. The last two are those that a Unix shell gives for the signals INT and PIPE. */
final class Status {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int WRONG_USAGE = 2;
    static final int CANCELLED = 130;
    static final int CLOSED_PIPE = 141;

    private Status() {}
}
