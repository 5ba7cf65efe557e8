package musiclist.shell.terminal;

import java.io.IOException;
import java.util.OptionalInt;
import org.jline.nativ.Kernel32;

/** Makes the calls through JLine's native library, which is loaded only on Windows. */
final class Kernel32Calls implements ConsoleCalls {
    private final long[] handles = {
        Kernel32.GetStdHandle(Kernel32.STD_INPUT_HANDLE),
        Kernel32.GetStdHandle(Kernel32.STD_OUTPUT_HANDLE),
        Kernel32.GetStdHandle(Kernel32.STD_ERROR_HANDLE)
    };

    @Override
    public OptionalInt mode(int stream) {
        int[] mode = new int[1];
        return Kernel32.GetConsoleMode(handles[stream], mode) == 0 ? OptionalInt.empty() : OptionalInt.of(mode[0]);
    }

    @Override
    public boolean setMode(int stream, int mode) {
        return Kernel32.SetConsoleMode(handles[stream], mode) != 0;
    }

    @Override
    public String size(int stream) {
        Kernel32.CONSOLE_SCREEN_BUFFER_INFO screen = new Kernel32.CONSOLE_SCREEN_BUFFER_INFO();
        return Kernel32.GetConsoleScreenBufferInfo(handles[stream], screen) == 0
                ? ""
                : screen.windowHeight() + " " + screen.windowWidth();
    }

    @Override
    public int write(int stream, String text) throws IOException {
        int[] written = new int[1];
        if (Kernel32.WriteConsoleW(handles[stream], text.toCharArray(), text.length(), written, 0) == 0) {
            throw new IOException(Kernel32.getLastErrorMessage());
        }
        return written[0];
    }
}
