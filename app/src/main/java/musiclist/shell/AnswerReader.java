package musiclist.shell;

import musiclist.shell.output.SafeText;
import musiclist.shell.output.Tty;
import org.springframework.shell.core.InputReader;

/** The reader in a command's context. It reads only from a terminal, never from the lines of a script. */
final class AnswerReader implements InputReader {
    private final Tty tty;

    AnswerReader(Tty tty) {
        this.tty = tty;
    }

    @Override
    public String readInput(String prompt) {
        return tty.interactive() ? tty.readLine(SafeText.line(prompt)) : "";
    }
}
