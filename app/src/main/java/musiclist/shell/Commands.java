package musiclist.shell;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import musiclist.base.report.UsageError;
import musiclist.base.text.Suggestions;
import musiclist.base.text.Texts;
import musiclist.shell.syntax.Proposal;
import musiclist.shell.syntax.Proposals;
import musiclist.shell.syntax.TypedPaths;
import org.springframework.shell.core.command.CommandRegistry;

/** Reads Spring Shell's registry for parsing, help and completion. */
public final class Commands {
    /** Words that other programs use, each with the command to suggest for it. */
    private static final Map<String, String> SYNONYMS = Map.of(
            "ls", "find", "list", "find", "search", "find", "add", "scan", "select", "use", "quit", "exit", "q", "exit",
            "?", "help", "cls", "clear");

    private final CommandRegistry registry;
    private final TypedPaths paths;

    Commands(CommandRegistry registry, TypedPaths paths) {
        this.registry = registry;
        this.paths = paths;
    }

    /** Returns the commands in the order of their registration. */
    public List<CommandInfo> all() {
        // getCommands() would lose the order.
        return registry.getCommandsByPrefix("").stream()
                .map(CommandInfo.class::cast)
                .toList();
    }

    /** Returns a command, or throws a {@link UsageError} that suggests another. */
    public CommandInfo require(String name) {
        if (registry.getCommandByName(name) instanceof CommandInfo command) {
            return command;
        }
        throw new UsageError("there is no command " + Texts.quoted(name) + ". " + advice(name));
    }

    /** Returns what may replace the last word, which is still being typed. */
    public List<Proposal> proposals(List<String> words) {
        int last = words.size() - 1;
        if (last == 0) {
            Stream<Proposal> names =
                    all().stream().map(c -> new Proposal(c.getName(), c.getName(), c.getDescription()));
            return Proposal.continuing(words.get(0), names.toList());
        }
        return registry.getCommandByName(words.get(0)) instanceof CommandInfo command
                ? new Proposals(command.syntax(), words.subList(1, last), paths, this::names)
                        .continuing(words.get(last))
                : List.of();
    }

    private List<String> names() {
        return all().stream().map(CommandInfo::getName).toList();
    }

    private String advice(String typed) {
        if (typed.equals("ml")) {
            return "In the console and in a script, leave it out.";
        }
        return Optional.ofNullable(SYNONYMS.get(typed))
                .or(() -> Suggestions.closest(typed, names()))
                .map(close -> "Did you mean " + close + "?")
                .orElse("\"help\" lists the commands.");
    }
}
