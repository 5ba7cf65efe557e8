package musiclist.shell.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;
import musiclist.report.Failure;

/** Standard output takes no more: its reader has gone, or its disk is full. */
public final class OutputLost extends Failure {
    private final IOException reason;

    OutputLost(IOException reason) {
        super("cannot write the output: " + Failure.reason(reason), reason);
        this.reason = reason;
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
