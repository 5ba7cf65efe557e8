package musiclist.shell.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import musiclist.base.report.Cancelled;
import musiclist.base.report.Failure;
import musiclist.shell.output.Table;
import musiclist.shell.output.Tty;
import org.jline.reader.EndOfFileException;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.InfoCmp;
import org.jspecify.annotations.Nullable;

/** The process's terminal. JLine takes long to open it, so that waits until a key has to be read. */
public final class SystemTty implements Tty {
    private static final int USUAL_WIDTH = 80;
    private static final int USUAL_HEIGHT = 24;

    private final String streams;
    private final Runnable onInterrupt;
    private final @Nullable WindowsConsole windows;
    private volatile int width = USUAL_WIDTH;
    private volatile int height = USUAL_HEIGHT;
    private @Nullable Terminal terminal;

    private SystemTty(String streams, Runnable onInterrupt, @Nullable WindowsConsole windows) {
        this.windows = windows;
        this.streams = streams;
        this.onInterrupt = onInterrupt;
    }

    /**
     * Returns the terminal as the launcher saw it.
     *
     * @param streams the numbers of the standard streams that lead to it, such as {@code 02}
     * @param size rows and columns as {@code stty size} prints them, or anything else if they are unknown
     */
    public static Tty of(String streams, String size, Runnable onInterrupt) {
        return of(streams, size, onInterrupt, null);
    }

    static Tty of(String streams, String size, Runnable onInterrupt, @Nullable WindowsConsole windows) {
        SystemTty tty = new SystemTty(streams, onInterrupt, windows);
        if (size.matches("[0-9]{1,5} [0-9]{1,5}")) {
            int space = size.indexOf(' ');
            tty.resize(Integer.parseInt(size.substring(0, space)), Integer.parseInt(size.substring(space + 1)));
        } else if (tty.interactive()) {
            tty.measure();
        }
        return tty;
    }

    @Override
    public boolean interactive() {
        return streams.contains("0") && (showsOutput() || showsErrors());
    }

    @Override
    public boolean showsOutput() {
        return streams.contains("1");
    }

    @Override
    public boolean showsErrors() {
        return streams.contains("2");
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public boolean lacksEscapes() {
        return windows != null && windows.lacksEscapes();
    }

    /** On Windows a thread of JLine's takes every key as it is pressed. */
    @Override
    public synchronized void stopReading() {
        if (windows != null && terminal != null) {
            try {
                terminal.pause(true);
            } catch (InterruptedException e) {
                throw new Cancelled();
            }
            windows.restoreInput();
        }
    }

    @Override
    public String readLine(String prompt) {
        try {
            if (terminal().getWidth() == 0) {
                // On a terminal that has no size, JLine would show dots in place of the prompt.
                return readPlainly(prompt);
            }
            // JLine gives a percent sign in a prompt a meaning.
            return LineEditor.plain(terminal()).build().readLine(prompt.replace("%", "%%"));
        } catch (EndOfFileException e) {
            return "";
        } catch (UserInterruptException e) {
            throw new Cancelled();
        } finally {
            afterReading();
        }
    }

    /** Leaves the editing of the line to the terminal's driver. */
    private String readPlainly(String prompt) {
        Terminal open = terminal();
        open.writer().print(prompt);
        open.flush();
        StringBuilder line = new StringBuilder();
        try {
            for (int c = open.reader().read();
                    c >= 0 && c != '\n';
                    c = open.reader().read()) {
                line.append((char) c);
            }
            return line.toString();
        } catch (IOException e) {
            return "";
        }
    }

    @Override
    public int readKey(String prompt) {
        Terminal open = terminal();
        Attributes before = readKeysRaw(open);
        try {
            open.puts(InfoCmp.Capability.enter_reverse_mode);
            open.writer().print(prompt);
            open.puts(InfoCmp.Capability.exit_attribute_mode);
            open.flush();
            return open.reader().read();
        } catch (IOException e) {
            return -1;
        } finally {
            open.writer().print("\r" + " ".repeat(prompt.length()) + "\r");
            open.flush();
            open.setAttributes(before);
            afterReading();
        }
    }

    @Override
    public boolean canChoose() {
        return interactive()
                && showsOutput()
                && terminal().getHeight() > RowChooser.OTHER_LINES
                && terminal().getStringCapability(InfoCmp.Capability.cursor_up) != null;
    }

    @Override
    public List<Integer> choose(Table table) {
        Terminal open = terminal();
        Attributes before = readKeysRaw(open);
        try {
            return RowChooser.choose(open, table);
        } finally {
            open.setAttributes(before);
            afterReading();
        }
    }

    /** Enters raw mode with Ctrl-C as a key, since its signal would not end a read. Returns the mode before. */
    private static Attributes readKeysRaw(Terminal terminal) {
        Attributes before = terminal.enterRawMode();
        Attributes raw = terminal.getAttributes();
        raw.setLocalFlag(Attributes.LocalFlag.ISIG, false);
        terminal.setAttributes(raw);
        return before;
    }

    /** Reads the window's size again, and clears the interrupt by which JLine ends a read: it would close the next file. */
    void afterReading() {
        Thread.interrupted();
        measure();
    }

    synchronized Terminal terminal() {
        if (terminal == null) {
            terminal = open();
        } else if (terminal.paused()) {
            terminal.resume();
        }
        return terminal;
    }

    private Terminal open() {
        // JLine would log over the prompt, about things such as a history file that it cannot write.
        Logger.getLogger("").setLevel(Level.OFF);
        try {
            Terminal opened = TerminalBuilder.builder()
                    .system(true)
                    .dumb(true)
                    .encoding(UTF_8)
                    .nativeSignals(false)
                    .build();
            opened.handle(Terminal.Signal.INT, signal -> onInterrupt.run());
            return opened;
        } catch (IOException e) {
            throw Failure.of("open the terminal", e);
        }
    }

    private void measure() {
        resize(terminal().getHeight(), terminal().getWidth());
    }

    /** A terminal that nobody has given a size reports zeros. */
    private void resize(int rows, int columns) {
        if (rows > 0 && columns > 0) {
            height = rows;
            width = columns;
        }
    }
}
