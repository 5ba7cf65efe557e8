package musiclist.shell.terminal;

import java.io.IOException;
import java.util.OptionalInt;

/** The calls to Windows that its console needs. A stream is 0, 1 or 2, for standard input, output and error. */
interface ConsoleCalls {
    /** Returns the mode of a stream, or nothing if it leads to a file, a pipe or NUL. */
    OptionalInt mode(int stream);

    /** Returns whether the console accepted the mode. */
    boolean setMode(int stream, int mode);

    /** Returns the window's rows and columns as {@code stty size} prints them, or nothing if they are unknown. */
    String size(int stream);

    /** Writes text, and returns how many characters the console took. */
    int write(int stream, String text) throws IOException;
}
