package musiclist.shell.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import musiclist.shell.output.Tty;
import org.junit.jupiter.api.Test;

class WindowsConsoleTest {
    /** A console of 30 rows and 100 columns, which takes at most five characters at a time. */
    private static final class FakeConsole implements ConsoleCalls {
        final Map<Integer, Integer> modes = new HashMap<>();
        final StringBuilder screen = new StringBuilder();
        boolean old;

        FakeConsole(int... streams) {
            IntStream.of(streams).forEach(stream -> modes.put(stream, 3));
        }

        @Override
        public OptionalInt mode(int stream) {
            Integer mode = modes.get(stream);
            return mode == null ? OptionalInt.empty() : OptionalInt.of(mode);
        }

        @Override
        public boolean setMode(int stream, int mode) {
            if (!old) {
                modes.put(stream, mode);
            }
            return !old;
        }

        @Override
        public String size(int stream) {
            return modes.containsKey(stream) ? "30 100" : "";
        }

        @Override
        public int write(int stream, String text) {
            int taken = Math.min(5, text.length());
            screen.append(text, 0, taken);
            return taken;
        }
    }

    private final ByteArrayOutputStream pipe = new ByteArrayOutputStream();

    @Test
    void theConsoleGetsCharactersHoweverTheBytesArrive() throws IOException {
        String text = "Łódź, Кино, 東京 🎸\n";
        FakeConsole calls = new FakeConsole(0, 1, 2);
        OutputStream out = new WindowsConsole(calls).output(pipe);

        out.write(text.repeat(500).getBytes(UTF_8));
        for (byte b : text.getBytes(UTF_8)) {
            out.write(b);
            out.flush();
        }

        assertThat(calls.screen).hasToString(text.repeat(501));
        assertThat(pipe.size()).isZero();
    }

    @Test
    void aPipeKeepsItsBytesWhileMessagesGoToTheConsole() throws IOException {
        FakeConsole calls = new FakeConsole(0, 2);
        WindowsConsole console = new WindowsConsole(calls);
        Tty tty = console.tty(() -> {});

        console.output(pipe).write("Łódź".getBytes(UTF_8));
        try (OutputStream errors = console.errors(pipe)) {
            errors.write("Кино".getBytes(UTF_8));
        }

        assertThat(pipe.toString(UTF_8)).isEqualTo("Łódź");
        assertThat(calls.screen).hasToString("Кино");
        assertThat(List.of(tty.interactive(), tty.showsOutput(), tty.showsErrors()))
                .containsExactly(true, false, true);
        assertThat(List.of(tty.height(), tty.width())).containsExactly(30, 100);
    }

    @Test
    void aScriptIsAskedNothingAndWithoutAWindowThereIsNoTerminal() {
        assertThat(new WindowsConsole(new FakeConsole(1, 2)).tty(() -> {}).interactive())
                .isFalse();
        assertThat(new WindowsConsole(new FakeConsole(0)).tty(() -> {})).isSameAs(Tty.NONE);
    }

    @Test
    void escapeCodesAreTurnedOnOrElseNotUsed() {
        FakeConsole calls = new FakeConsole(0, 1);
        assertThat(new WindowsConsole(calls).tty(() -> {}).lacksEscapes()).isFalse();
        assertThat(calls.modes).isEqualTo(Map.of(0, 3, 1, 7));

        calls.old = true;
        assertThat(new WindowsConsole(calls).tty(() -> {}).lacksEscapes()).isTrue();
    }

    @Test
    void anotherProgramGetsTheKeyboardAsMlFoundIt() {
        FakeConsole calls = new FakeConsole(0, 1, 2);
        WindowsConsole console = new WindowsConsole(calls);
        calls.setMode(0, 8);

        console.restoreInput();

        assertThat(calls.modes).containsEntry(0, 3);
    }
}
