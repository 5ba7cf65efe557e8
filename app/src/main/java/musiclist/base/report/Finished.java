package musiclist.base.report;

/** Ends a command early with a note and the exit status 0: there was nothing to do, or the user said no. */
public final class Finished extends RuntimeException {
    public Finished(String message) {
        super(message);
    }
}
