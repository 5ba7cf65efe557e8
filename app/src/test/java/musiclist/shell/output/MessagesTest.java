package musiclist.shell.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import org.junit.jupiter.api.Test;

class MessagesTest {
    private static final Tty NARROW = new Tty() {
        @Override
        public boolean showsErrors() {
            return true;
        }

        @Override
        public int width() {
            return 40;
        }
    };
    private static final String LONG = "the disk is offline, so nothing was changed. Plug it in.";

    @Test
    void aTerminalGetsBreaksBetweenWordsAndAPipeNone() {
        assertThat(error(NARROW, LONG))
                .isEqualTo("error: the disk is offline, so nothing\n  was changed. Plug it in.\n");
        assertThat(error(Tty.NONE, LONG)).isEqualTo("error: " + LONG + "\n");
    }

    @Test
    void aLongPathAndAnIndentedLineStayWhole() {
        String path = "/" + "x".repeat(60);
        assertThat(error(NARROW, "cannot scan " + path + ": not a folder"))
                .isEqualTo("error: cannot scan " + path + ":\n  not a folder\n");
        assertThat(error(NARROW, path)).isEqualTo("error: " + path + "\n");
        assertThat(error(NARROW, "wrong\n  " + LONG)).isEqualTo("error: wrong\n  " + LONG + "\n");
    }

    private static String error(Tty tty, String text) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        new Messages(err, tty, true, false, () -> false).error(text);
        return err.toString(UTF_8);
    }
}
