package musiclist.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import musiclist.shell.output.Messages;
import musiclist.shell.output.Output;

/**
 * The writer in a command's context. What is printed to it goes to the {@link Output}, which it also hands out,
 * because a {@code PrintWriter} takes no bytes and hides why a write failed.
 */
final class CommandWriter extends PrintWriter {
    private final Output output;
    private final Messages messages;

    CommandWriter(Output output, Messages messages) {
        super(output.stream(), true, UTF_8);
        this.output = output;
        this.messages = messages;
    }

    Output output() {
        return output;
    }

    Messages messages() {
        return messages;
    }
}
