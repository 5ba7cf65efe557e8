package musiclist.shell.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One command's standard output. Text is made safe, and paged on a terminal. After a failed write the rest is dropped,
 * so that the command's work goes on, and {@link #lost} returns the reason.
 */
public final class Output {
    private static final int BUFFER = 1 << 15;
    private static final String CLEAR_SCREEN = "\033[H\033[2J";

    private final OutputStream target;
    private final Tty tty;
    private final boolean colour;
    private final Messages messages;
    private final TerminalStream terminalStream = new TerminalStream(this::line);
    private boolean paging;
    private boolean stopsWhenLost;
    private @Nullable Pager pager;
    private volatile @Nullable OutputLostException lost;

    public Output(OutputStream target, Tty tty, boolean colour, Messages messages) {
        this.target = new BufferedOutputStream(target, BUFFER);
        this.tty = tty;
        this.colour = colour && tty.showsOutput();
        this.messages = messages;
        this.paging = tty.showsOutput() && tty.interactive();
    }

    public boolean isTerminal() {
        return tty.showsOutput();
    }

    /** Returns the terminal's width, or {@link Integer#MAX_VALUE} in a pipe. */
    public int width() {
        return isTerminal() ? tty.width() : Integer.MAX_VALUE;
    }

    /** Prints one line. Line breaks in the text become spaces. */
    public void line(String text) {
        line(Style.PLAIN, text);
    }

    public void line(Style style, String text) {
        emit(style.apply(SafeText.line(text), colour));
    }

    /** Prints text that may have several lines, each wrapped to the terminal's width. */
    public void paragraph(String text) {
        text.lines().forEach(line -> wrapped(Style.PLAIN, line));
    }

    /** Prints one line in bold, wrapped to the terminal's width. */
    public void heading(String text) {
        wrapped(Style.BOLD, text);
    }

    /** The further lines of an indented text have its indent too. */
    private void wrapped(Style style, String text) {
        String safe = SafeText.line(text);
        String words = safe.stripLeading();
        String indent = safe.substring(0, safe.length() - words.length());
        for (String line : Widths.wrap(words, width() - indent.length())) {
            emit(indent + style.apply(line, colour));
        }
    }

    public void table(Table table) {
        table.render(width(), colour, line -> {
            messages.stopIfCancelled();
            emit(line);
        });
    }

    public JsonWriter json() {
        return new JsonWriter(text -> {
            byte[] bytes = text.getBytes(UTF_8);
            write(bytes, 0, bytes.length);
        });
    }

    /** Returns a stream whose bytes reach a pipe or file unchanged, and a terminal as safe text. It need not be closed. */
    public OutputStream stream() {
        return new OutputStream() {
            @Override
            public void write(int b) {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                messages.stopIfCancelled();
                Output.this.write(bytes, offset, length);
            }
        };
    }

    /** Clears the screen of a terminal that knows escape codes, and prints nothing anywhere else. */
    public synchronized void clearScreen() {
        if (isTerminal() && messages.knowsEscapes()) {
            byte[] bytes = CLEAR_SCREEN.getBytes(UTF_8);
            send(bytes, 0, bytes.length, true);
        }
    }

    /** Turns paging off, for results that appear while long work goes on and must not hold it up. */
    public synchronized void unpaged() {
        paging = false;
    }

    /** Has a failed write throw {@link OutputLostException}, for a command whose only work is to print. */
    public synchronized void stopWhenLost() {
        stopsWhenLost = true;
    }

    /** Flushes all that was written, and starts a new page. */
    public synchronized void flush() {
        terminalStream.close();
        send(new byte[0], 0, 0, true);
        if (pager != null) {
            pager.restart();
        }
    }

    /** Returns whether a write has thrown {@link OutputLostException}. */
    public synchronized boolean stopped() {
        return stopsWhenLost && lost != null;
    }

    /** Returns why a write failed. */
    public Optional<OutputLostException> lost() {
        return Optional.ofNullable(lost);
    }

    private synchronized void write(byte[] bytes, int offset, int length) {
        if (isTerminal()) {
            terminalStream.write(bytes, offset, length);
        } else {
            send(bytes, offset, length, false);
        }
    }

    private synchronized void emit(String line) {
        if (isTerminal()) {
            messages.clearProgress();
            if (paging && !admit(line)) {
                return;
            }
        }
        byte[] bytes = line.concat("\n").getBytes(UTF_8);
        send(bytes, 0, bytes.length, isTerminal());
    }

    private boolean admit(String line) {
        if (pager == null) {
            pager = new Pager(tty);
        }
        return pager.admit(Widths.of(Style.strip(line)));
    }

    private void send(byte[] bytes, int offset, int length, boolean flush) {
        try {
            if (lost == null) {
                target.write(bytes, offset, length);
                if (flush) {
                    target.flush();
                }
            }
        } catch (IOException e) {
            lost = new OutputLostException(e);
        }
        OutputLostException failure = lost;
        if (failure != null && stopsWhenLost) {
            throw failure;
        }
    }
}
