package musiclist.command.setup;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import musiclist.base.report.UsageError;
import musiclist.base.text.Texts;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.syntax.Argument;
import musiclist.shell.syntax.Completion;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;
import musiclist.shell.syntax.UnixWords;

/** Prints completion for the user's shell, and the values that the printed script asks for. */
final class CompletionCommand implements Command {
    private static final List<String> SHELLS = List.of("bash", "zsh");
    private static final Option LINE =
            Option.value("line", "TEXT", "For the script: print this line's last word, then what it may become");

    @Override
    public String name() {
        return "completion";
    }

    @Override
    public Syntax syntax() {
        return Syntax.of("Print Tab completion for bash or zsh")
                .argument(Argument.one("SHELL", "bash or zsh").completing(Completion.words(SHELLS)))
                .option(LINE)
                .detail(
                        "To have it in every shell, add this line to ~/.bashrc, or with zsh for bash to ~/.zshrc after compinit:\n  eval \"$(ml completion bash)\"")
                .example("completion bash", "see the script");
    }

    @Override
    public void run(Call call) throws IOException {
        String shell = call.arguments().words().get(0);
        if (!SHELLS.contains(shell)) {
            throw new UsageError("there is completion for bash and zsh, not for " + Texts.quoted(shell));
        }
        Optional<String> line = call.arguments().value(LINE);
        if (line.isPresent()) {
            answer(line.get(), call);
        } else {
            CompletionScript.of(shell, call.commands().all()).lines().forEach(call.out()::line);
        }
    }

    /** The line has the quoting of a Unix shell, not that of ml's console, and starts with the program's name. */
    private void answer(String line, Call call) {
        List<String> words = UnixWords.soFar(line);
        call.out().line(words.get(words.size() - 1));
        if (words.size() > 1) {
            call.commands()
                    .proposals(words.subList(1, words.size()))
                    .forEach(proposal -> call.out().line(proposal.word()));
        }
    }
}
