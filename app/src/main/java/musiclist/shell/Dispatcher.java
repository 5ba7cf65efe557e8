package musiclist.shell;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import musiclist.base.report.UsageError;
import musiclist.shell.syntax.LineSplitter;
import org.springframework.shell.core.InputReader;
import org.springframework.shell.core.command.CommandArgument;
import org.springframework.shell.core.command.CommandContext;
import org.springframework.shell.core.command.CommandExecutor;
import org.springframework.shell.core.command.CommandRegistry;
import org.springframework.shell.core.command.ExitStatus;
import org.springframework.shell.core.command.ParsedInput;

/** Registers the commands with Spring Shell, and runs lines through it. */
final class Dispatcher {
    private final Commands commands;
    private final Session session;
    private final CommandRegistry registry = new CommandRegistry();

    Dispatcher(Commands commands, Session session) {
        this.commands = commands;
        this.session = session;
        for (Command command : commands.all()) {
            registry.registerCommand(new Registered(command, session));
        }
    }

    CommandRegistry registry() {
        return registry;
    }

    /** Runs a line and returns its exit status. */
    int run(String line) {
        try {
            return run(LineSplitter.split(line));
        } catch (UsageError e) {
            return session.report(e);
        }
    }

    /** Runs a line that is already split and returns its exit status. */
    int run(List<String> words) {
        try {
            Optional<ParsedInput> input = parse(words);
            if (input.isEmpty()) {
                return Status.DONE;
            }
            PrintWriter unused = new PrintWriter(Writer.nullWriter());
            CommandContext context = new CommandContext(input.get(), registry, unused, new InputReader() {});
            return new CommandExecutor(registry).execute(context).code();
        } catch (UsageError e) {
            return session.report(e);
        }
    }

    /**
     * Returns nothing for a line without a command. The words travel on as plain arguments: only the command's syntax
     * can tell an option's value from a positional word.
     */
    Optional<ParsedInput> parse(List<String> typed) {
        Request request = Request.of(typed);
        if (request.words().isEmpty()) {
            return Optional.empty();
        }
        String name = commands.require(request.words().get(0)).name();
        List<CommandArgument> arguments = new ArrayList<>();
        for (String word : typed) {
            arguments.add(new CommandArgument(arguments.size(), "", "", word, String.class));
        }
        return Optional.of(new ParsedInput(name, List.of(), List.of(), arguments));
    }

    /** A command as Spring Shell sees it. */
    private static final class Registered implements org.springframework.shell.core.command.Command {
        private final Command command;
        private final Session session;

        Registered(Command command, Session session) {
            this.command = command;
            this.session = session;
        }

        @Override
        public String getName() {
            return command.name();
        }

        @Override
        public ExitStatus execute(CommandContext context) {
            List<String> typed = new ArrayList<>();
            for (CommandArgument argument : context.parsedInput().arguments()) {
                typed.add(argument.value());
            }
            return new ExitStatus(session.run(command, Request.of(typed)), "");
        }
    }
}
