package musiclist.shell.output;

import java.io.IOException;
import musiclist.base.report.Failure;

/** Standard output or standard error cannot be written: it is closed, or its disk is full. */
public final class OutputLostException extends Failure {
    private final IOException reason;

    OutputLostException(IOException reason) {
        super("cannot write the output: " + Failure.reason(reason), reason);
        this.reason = reason;
    }

    /** Returns whether the stream was closed before ml started, as by {@code 2>&-}. */
    public boolean wasNeverOpen() {
        return "Bad file descriptor".equals(reason.getMessage());
    }

    /** Returns whether the stream's reader has closed it, as {@code head} does. */
    public boolean isClosedPipe() {
        return ClosedPipe.caused(reason);
    }
}
