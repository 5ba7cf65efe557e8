package musiclist.shell;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import org.jspecify.annotations.Nullable;
import org.springframework.shell.core.command.CommandRegistry;

/** Runs the lines of standard input as they arrive, up to the first failure. */
final class Script {
    private static final int LONGEST_LINE = 1 << 20;

    private final InputStream in;
    private final CommandRegistry registry;
    private final LineParser parser;
    private final Session session;

    Script(InputStream in, CommandRegistry registry, LineParser parser, Session session) {
        this.in = new BufferedInputStream(in);
        this.registry = registry;
        this.parser = parser;
        this.session = session;
    }

    int run() {
        for (int number = 1; !session.ended(); number++) {
            int status;
            try {
                String line = readLine();
                if (line == null) {
                    break;
                }
                status = session.execute(parser.read(line.startsWith("\uFEFF") ? line.substring(1) : line), registry);
            } catch (Failure e) {
                status = session.report(e);
            }
            if (!session.wentWell()) {
                return stop(number, status == Status.DONE ? Status.CANCELLED : status);
            }
        }
        return Status.DONE;
    }

    private int stop(int number, int status) {
        session.messages().note("The script stopped at line " + number + ".");
        return status;
    }

    /** Reads bytes rather than text, so that a file name that is not UTF-8 still leads to its file. */
    private @Nullable String readLine() {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try {
            int b;
            while ((b = in.read()) >= 0 && b != '\n') {
                if (b == 0) {
                    throw new Failure("the script is not plain text. If it is UTF-16, save it as UTF-8.");
                }
                if (line.size() == LONGEST_LINE) {
                    throw new Failure("a line of the script is longer than 1 MB");
                }
                line.write(b);
            }
            String text = FileNames.fromBytes(line.toByteArray(), 0, line.size());
            return b < 0 && text.isEmpty() ? null : text.endsWith("\r") ? text.substring(0, text.length() - 1) : text;
        } catch (IOException e) {
            throw Failure.of("read the script", e);
        }
    }
}
