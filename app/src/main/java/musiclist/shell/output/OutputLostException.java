package musiclist.shell.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;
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

    /** Java gives only the system's wording, in the user's language, so that is compared with a known closed pipe's. */
    public boolean isClosedPipe() {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
        } catch (IOException closed) {
            if (Objects.equals(closed.getMessage(), reason.getMessage())) {
                return true;
            }
        }
        return String.valueOf(reason.getMessage()).contains("pipe");
    }
}
