package musiclist.shell.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.OptionalInt;
import musiclist.shell.output.Tty;
import org.jline.utils.WriterOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * The console window on Windows. It would show bytes in its own code page, so text is handed to it as characters.
 * Streams that lead to a file or a pipe are left as they are.
 */
public final class WindowsConsole {
    private static final int INPUT = 0;
    private static final int OUTPUT = 1;
    private static final int ERRORS = 2;

    /** The bits of a mode by which the console obeys line ends and escape codes. */
    private static final int OBEYS_ESCAPES = 0x1 | 0x4;

    private final ConsoleCalls calls;
    private final OptionalInt inputMode;
    private final String streams;
    private final boolean lacksEscapes;

    WindowsConsole(ConsoleCalls calls) {
        this.calls = calls;
        inputMode = calls.mode(INPUT);
        StringBuilder found = new StringBuilder(inputMode.isPresent() ? "0" : "");
        boolean refused = false;
        for (int stream = OUTPUT; stream <= ERRORS; stream++) {
            OptionalInt mode = calls.mode(stream);
            if (mode.isPresent()) {
                found.append(stream);
                refused |= !calls.setMode(stream, mode.getAsInt() | OBEYS_ESCAPES);
            }
        }
        streams = found.toString();
        lacksEscapes = refused;
    }

    /** Returns null if JLine's native library cannot be loaded. */
    public static @Nullable WindowsConsole open() {
        try {
            return new WindowsConsole(new Kernel32Calls());
        } catch (LinkageError e) {
            return null;
        }
    }

    public Tty tty(Runnable onInterrupt) {
        return shows(OUTPUT) || shows(ERRORS)
                ? SystemTty.of(streams, calls.size(shows(OUTPUT) ? OUTPUT : ERRORS), onInterrupt, this)
                : Tty.NONE;
    }

    /** Takes the process's standard output, and returns where to write UTF-8 in its place. */
    public OutputStream output(OutputStream plain) {
        return shows(OUTPUT) ? utf8(OUTPUT) : plain;
    }

    /** Does the same for standard error. */
    public OutputStream errors(OutputStream plain) {
        return shows(ERRORS) ? utf8(ERRORS) : plain;
    }

    /** The consoles before Windows 10 know no escape codes. */
    boolean lacksEscapes() {
        return lacksEscapes;
    }

    /** Undoes JLine's mode, in which the console neither echoes keys nor turns Ctrl-C into a signal. */
    void restoreInput() {
        if (inputMode.isPresent()) {
            calls.setMode(INPUT, inputMode.getAsInt());
        }
    }

    private boolean shows(int stream) {
        return streams.contains(Integer.toString(stream));
    }

    private OutputStream utf8(int stream) {
        return new WriterOutputStream(new ScreenWriter(stream), UTF_8);
    }

    private final class ScreenWriter extends Writer {
        private final int stream;

        ScreenWriter(int stream) {
            this.stream = stream;
        }

        @Override
        public void write(char[] text, int offset, int length) throws IOException {
            for (int done = 0; done < length; ) {
                int taken = calls.write(stream, new String(text, offset + done, length - done));
                if (taken <= 0) {
                    throw new IOException("the console takes no text");
                }
                done += taken;
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
