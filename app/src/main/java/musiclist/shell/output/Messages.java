package musiclist.shell.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import musiclist.base.report.Monitor;
import org.jspecify.annotations.Nullable;

/** One command's standard error: notes, warnings, errors and, on a terminal, a progress bar below them. */
public final class Messages implements Monitor {
    private static final long REDRAW_NANOS = 100_000_000;
    private static final int BAR = 24;
    private static final int NARROWEST = 30;
    private static final String HANGING = "  ";
    private static final String CLEAR_LINE = "\r\033[K";

    private final OutputStream target;
    private final Tty tty;
    private final boolean colour;
    private final boolean knowsEscapes;
    private final boolean drawsProgress;
    private final BooleanSupplier cancelled;
    private volatile long nextDraw = System.nanoTime() + REDRAW_NANOS;
    private boolean barShown;
    private volatile @Nullable OutputLostException lost;

    /** Takes whether the terminal knows escape codes at all, and whether the user wants colours. */
    public Messages(OutputStream target, Tty tty, boolean knowsEscapes, boolean colour, BooleanSupplier cancelled) {
        this.target = target;
        this.tty = tty;
        this.colour = colour && tty.showsErrors();
        this.knowsEscapes = knowsEscapes;
        this.drawsProgress = knowsEscapes && tty.showsErrors();
        this.cancelled = cancelled;
    }

    @Override
    public void note(String text) {
        print(Style.PLAIN, "", text);
    }

    @Override
    public void warn(String text) {
        print(Style.YELLOW, "warning: ", text);
    }

    public void error(String text) {
        print(Style.RED, "error: ", text);
    }

    @Override
    public void progress(String activity, long done, long total) {
        if (drawsProgress && System.nanoTime() - nextDraw >= 0) {
            draw(activity, done, total);
        }
    }

    @Override
    public boolean cancelled() {
        return cancelled.getAsBoolean();
    }

    /** Returns why a message could not be written. That never stops a command. */
    public Optional<OutputLostException> lost() {
        return Optional.ofNullable(lost);
    }

    boolean knowsEscapes() {
        return knowsEscapes;
    }

    public synchronized void clearProgress() {
        if (barShown) {
            write(CLEAR_LINE);
            barShown = false;
        }
    }

    private synchronized void draw(String activity, long done, long total) {
        nextDraw = System.nanoTime() + REDRAW_NANOS;
        String count = String.format(Locale.ROOT, "%,d", done);
        if (total > 0) {
            int filled = (int) (BAR * Math.min(1, Math.max(0, (double) done / total)));
            count = String.format(
                    Locale.ROOT, "%s%s %s of %,d", "█".repeat(filled), "░".repeat(BAR - filled), count, total);
        }
        int room = tty.width() - 1;
        String label = Widths.cutEnd(SafeText.line(activity), Math.max(12, room - count.length() - 1));
        write(CLEAR_LINE + Widths.cutEnd(label + " " + count, room));
        barShown = true;
    }

    private synchronized void print(Style style, String label, String text) {
        clearProgress();
        String lines = (label + text)
                .lines()
                .map(line -> fitted(SafeText.line(line)))
                .collect(Collectors.joining("\n", "", "\n"));
        write(lines.startsWith(label) ? style.apply(label, colour) + lines.substring(label.length()) : lines);
    }

    /** An indented line, such as a query above its pointer, is not wrapped. */
    private String fitted(String line) {
        int room = tty.width() - HANGING.length();
        return !tty.showsErrors() || line.startsWith(" ") || room < NARROWEST || Widths.of(line) <= tty.width()
                ? line
                : String.join("\n" + HANGING, Widths.wrapAtSpaces(line, room));
    }

    private void write(String text) {
        try {
            target.write(text.getBytes(UTF_8));
            target.flush();
        } catch (IOException e) {
            lost = new OutputLostException(e);
        }
    }
}
