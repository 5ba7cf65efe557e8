package musiclist.shell;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import musiclist.base.report.UsageError;
import musiclist.base.text.Suggestions;
import musiclist.base.text.Texts;
import musiclist.shell.syntax.Proposal;
import musiclist.shell.syntax.Proposals;
import musiclist.shell.syntax.TypedPaths;
import org.jspecify.annotations.Nullable;
import org.springframework.shell.core.command.CommandRegistry;

/** Fills Spring Shell's registry, and finds the commands for parsing, help and completion. */
public final class Commands {

    private final Map<String, RegisteredCommand> builtIn = new LinkedHashMap<>();
    private final AddedCommands added;
    private final CommandRegistry registry;
    private final Session session;
    private final TypedPaths paths;

    Commands(List<Group> groups, AddedCommands added, Session session, TypedPaths paths) {
        this.added = added;
        this.session = session;
        this.paths = paths;
        for (Group group : groups) {
            for (Command command : group.commands()) {
                if (builtIn.put(command.name(), new RegisteredCommand(command, group.title(), session)) != null) {
                    throw new IllegalArgumentException("two commands are called " + command.name());
                }
            }
        }
        registry = new CommandRegistry(new LinkedHashSet<>(builtIn.values()));
    }

    CommandRegistry registry() {
        return registry;
    }

    /** Returns the built-in commands in the order of their groups, and then the added ones. */
    public List<CommandInfo> all() {
        List<CommandInfo> all = new ArrayList<>(builtIn.values());
        for (Group group : added.listed()) {
            for (Command command : group.commands()) {
                if (!isBuiltIn(command.name())) {
                    all.add(new RegisteredCommand(command, group.title(), session));
                }
            }
        }
        return all;
    }

    public boolean isBuiltIn(String name) {
        return builtIn.containsKey(Request.commandFor(name));
    }

    /** Returns a warning for each added command among these names that a built-in one takes the place of. */
    public List<String> shadowed(Predicate<String> names) {
        return added.shadowed(name -> names.test(name) && isBuiltIn(name));
    }

    /** Returns a command, or throws a {@link UsageError} that suggests another. */
    public CommandInfo require(String name) {
        CommandInfo command = find(name);
        if (command != null) {
            return command;
        }
        String missing = added.whyMissing().map(sentence -> "\n" + sentence).orElse("");
        throw new UsageError("there is no command " + Texts.quoted(name) + ". " + advice(name) + missing);
    }

    /** An added command is registered anew each time, since its jar may have been replaced. */
    private @Nullable CommandInfo find(String name) {
        if (isBuiltIn(name)) {
            return builtIn.get(Request.commandFor(name));
        }
        Optional<Group> found = added.find(name);
        if (found.isEmpty()) {
            return null;
        }
        RegisteredCommand command =
                new RegisteredCommand(found.get().commands().get(0), found.get().title(), session);
        registry.unregisterCommand(command);
        registry.registerCommand(command);
        return command;
    }

    /** Returns what may replace the last word, which is still being typed. */
    public List<Proposal> proposals(List<String> words) {
        int last = words.size() - 1;
        if (last == 0) {
            Stream<Proposal> names =
                    all().stream().map(c -> new Proposal(c.getName(), c.getName(), c.getDescription()));
            return Proposal.continuing(words.get(0), names.toList());
        }
        CommandInfo command = find(words.get(0));
        return command != null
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
        return Optional.ofNullable(synonym(typed))
                .or(() -> Suggestions.closest(typed, names()))
                .map(close -> "Did you mean " + close + "?")
                .orElse("\"help\" lists the commands.");
    }

    /** Returns the command for a word that other programs use. */
    private static @Nullable String synonym(String typed) {
        return switch (typed) {
            case "ls", "dir", "list", "search" -> "find";
            case "add", "update", "refresh" -> "scan";
            case "select" -> "use";
            case "info" -> "show";
            case "disks" -> "roots";
            case "publish" -> "export";
            case "mv", "rename" -> "move";
            case "cp" -> "copy";
            case "convert" -> "copy --as FORMAT";
            case "duplicates" -> "dupes";
            case "q" -> "exit";
            case "?" -> "help";
            case "cls" -> "clear";
            default -> null;
        };
    }
}
