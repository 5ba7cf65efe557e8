package musiclist.base.report;

/** A command that was typed wrongly. Its message is written for the user, and the exit status is 2. */
public final class UsageError extends RuntimeException {
    public UsageError(String message) {
        super(message);
    }
}
