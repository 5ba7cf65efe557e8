package musiclist.shell.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.List;
import musiclist.base.platform.OperatingSystem;
import org.jline.nativ.Kernel32;

/** Tells a write to a closed pipe from other errors. Java gives only the system's wording, in the user's language. */
final class ClosedPipe {
    /** The numbers of Windows for a pipe that has been ended, is being closed, or has no reader. */
    private static final List<Integer> WINDOWS_ERRORS = List.of(109, 232, 233);

    private static final int LONGEST_WORDING = 500;

    private ClosedPipe() {}

    static boolean caused(IOException error) {
        String message = String.valueOf(error.getMessage());
        return message.contains("pipe")
                || (OperatingSystem.current() == OperatingSystem.WINDOWS
                        ? isWindowsWording(message)
                        : message.equals(unixWording()));
    }

    private static String unixWording() {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return "";
        } catch (IOException closed) {
            return String.valueOf(closed.getMessage());
        }
    }

    /** Java's own pipes are sockets on Windows, so the system is asked for its words. Java drops their full stop. */
    private static boolean isWindowsWording(String message) {
        try {
            return WINDOWS_ERRORS.stream()
                    .map(ClosedPipe::windowsWording)
                    .anyMatch(wording -> wording.startsWith(message));
        } catch (LinkageError e) {
            return false;
        }
    }

    private static String windowsWording(int error) {
        byte[] text = new byte[2 * LONGEST_WORDING];
        Kernel32.FormatMessageW(Kernel32.FORMAT_MESSAGE_FROM_SYSTEM, 0, error, 0, text, LONGEST_WORDING, null);
        return new String(text, StandardCharsets.UTF_16LE);
    }
}
