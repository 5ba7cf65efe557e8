package musiclist.shell;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import musiclist.base.report.UsageError;
import musiclist.base.text.Texts;
import musiclist.shell.syntax.Argument;
import musiclist.shell.syntax.Completion;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.reader.impl.DefaultParser;

/** Prints completion for the user's shell, and answers that shell's questions about values. */
final class CompletionCommand implements Command {
    private static final List<String> SHELLS = List.of("bash", "zsh");
    private static final Option LINE =
            Option.value("line", "TEXT", "For the script: print this line's last word, then what it may become");

    private final Commands commands;

    CompletionCommand(Commands commands) {
        this.commands = commands;
    }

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
            CompletionScript.of(shell, commands.all()).lines().forEach(call.out()::line);
        }
    }

    /** The line has the quoting of a Unix shell, not that of ml's console, and starts with the program's name. */
    private void answer(String line, Call call) {
        ParsedLine parsed = new DefaultParser().parse(line, line.length(), Parser.ParseContext.COMPLETE);
        List<String> words = parsed.words();
        call.out().line(parsed.word());
        if (words.size() > 1) {
            commands.proposals(words.subList(1, words.size()), call.paths())
                    .forEach(proposal -> call.out().line(proposal.word()));
        }
    }
}
