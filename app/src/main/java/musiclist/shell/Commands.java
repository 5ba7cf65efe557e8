package musiclist.shell;

import java.util.ArrayList;
import java.util.LinkedHashMap;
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

/** The commands by name, in the order that help lists them. */
final class Commands {
    /** What people type who know other programs. */
    private static final Map<String, String> ELSEWHERE = Map.of(
            "ls", "find", "list", "find", "search", "find", "add", "scan", "import", "scan", "select", "use", "quit",
            "exit", "q", "exit", "?", "help");

    private final Map<String, Command> byName = new LinkedHashMap<>();

    private final List<Group> groups;

    Commands(List<Group> given) {
        groups = new ArrayList<>(given);
        groups.add(Group.of(
                "Help and setup",
                new HelpCommand(this),
                new CompletionCommand(this),
                new VersionCommand(),
                new ExitCommand()));
        for (Group group : groups) {
            for (Command command : group.commands()) {
                add(command);
            }
        }
    }

    List<Group> groups() {
        return List.copyOf(groups);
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
            throw new UsageError("there is no command " + Texts.quoted(name) + ". " + advice(name));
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

    private String advice(String typed) {
        if (typed.equals("ml")) {
            return "In the console and in a script, leave it out.";
        }
        return Optional.ofNullable(ELSEWHERE.get(typed))
                .or(() -> Suggestions.closest(typed, names()))
                .map(close -> "Did you mean " + close + "?")
                .orElse("\"help\" lists the commands.");
    }

    private void add(Command command) {
        if (byName.put(command.name(), command) != null) {
            throw new IllegalArgumentException("two commands are called " + command.name());
        }
    }
}
