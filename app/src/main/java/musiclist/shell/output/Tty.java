package musiclist.shell.output;

import java.util.List;
import musiclist.base.report.Cancelled;

/** The terminal, as far as the standard streams lead to one. The defaults describe a process that has none. */
public interface Tty {
    Tty NONE = new Tty() {};

    /** Returns whether someone is at the keyboard and can see a question. */
    default boolean interactive() {
        return false;
    }

    default boolean showsOutput() {
        return false;
    }

    default boolean showsErrors() {
        return false;
    }

    default int width() {
        return Integer.MAX_VALUE;
    }

    default int height() {
        return Integer.MAX_VALUE;
    }

    /** Returns whether the terminal is known to print escape codes as text. */
    default boolean lacksEscapes() {
        return false;
    }

    /** Leaves the keyboard to another program, until the next key or line is read. */
    default void stopReading() {}

    /** Returns the line typed after a prompt, empty at the end of input. Ctrl-C throws {@link Cancelled}. */
    default String readLine(String prompt) {
        return "";
    }

    /** Shows a prompt until one key is pressed and returns the key, or -1 at the end of input. */
    default int readKey(String prompt) {
        return -1;
    }

    /** Returns whether {@link #choose} can draw its list. */
    default boolean canChoose() {
        return false;
    }

    /** Returns the indexes of the rows that the user ticks, at least one, or throws {@link Cancelled}. */
    default List<Integer> choose(Table table) {
        throw new Cancelled();
    }
}
