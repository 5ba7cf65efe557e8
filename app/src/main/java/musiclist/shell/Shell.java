package musiclist.shell;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import musiclist.shell.terminal.SystemTty;

/** Runs ml's commands in the way it was started: one from the arguments, a script, or the console. */
public final class Shell {
    private final Surroundings surroundings;
    private final Commands commands;
    private final Supplier<Optional<String>> greeting;

    /** Adds completion, help, version and exit to the commands. The greeting is asked for only when the console opens. */
    public Shell(Surroundings surroundings, List<Group> commands, Supplier<Optional<String>> greeting) {
        this.surroundings = surroundings;
        this.commands = new Commands(commands);
        this.greeting = greeting;
    }

    /** Returns the exit status. */
    public int run(List<String> arguments) {
        Request request = Request.of(arguments);
        Session session =
                new Session(surroundings, request.debug(), !request.words().isEmpty());
        Dispatcher dispatcher = new Dispatcher(commands, session);
        if (!request.words().isEmpty()) {
            return dispatcher.run(arguments);
        }
        if (surroundings.tty().interactive() && surroundings.tty() instanceof SystemTty tty) {
            return new Console(tty, surroundings, commands, dispatcher, session).run(greeting);
        }
        return new Script(surroundings.in(), dispatcher, session).run();
    }
}
