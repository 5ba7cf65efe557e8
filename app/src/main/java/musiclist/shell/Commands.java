package musiclist.shell;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import musiclist.report.UsageError;
import musiclist.shell.syntax.Proposal;
import musiclist.shell.syntax.Proposals;
import musiclist.shell.syntax.TypedPaths;
import musiclist.text.Suggestions;

/** The commands by name, in the order that help lists them. */
final class Commands {
    private final Map<String, Command> byName = new LinkedHashMap<>();

    Commands(List<Command> commands) {
        for (Command command : commands) {
            add(command);
        }
        add(new CompletionCommand(this));
        add(new HelpCommand(this));
        add(new VersionCommand());
        add(new ExitCommand());
    }

    List<Command> all() {
        return List.copyOf(byName.values());
    }

    List<String> names() {
        return List.copyOf(byName.keySet());
    }

    Optional<Command> find(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    Command require(String name) {
        Command command = byName.get(name);
        if (command == null) {
            String advice = Suggestions.closest(name, names())
                    .map(close -> "Did you mean '" + close + "'?")
                    .orElse("'help' lists the commands.");
            throw new UsageError("there is no command '" + name + "'. " + advice);
        }
        return command;
    }

    /** Returns what may stand in place of the last word, which is still being typed. */
    List<Proposal> proposals(List<String> words, TypedPaths paths) {
        int last = words.size() - 1;
        if (last == 0) {
            Stream<Proposal> names = all().stream()
                    .map(c -> new Proposal(c.name(), c.name(), c.syntax().summary()));
            return Proposal.continuing(words.get(0), names.toList());
        }
        return find(words.get(0))
                .map(command ->
                        new Proposals(command.syntax(), words.subList(1, last), paths).continuing(words.get(last)))
                .orElse(List.of());
    }

    private void add(Command command) {
        if (byName.put(command.name(), command) != null) {
            throw new IllegalArgumentException("two commands are called " + command.name());
        }
    }
}
