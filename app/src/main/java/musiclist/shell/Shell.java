package musiclist.shell;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import musiclist.shell.terminal.SystemTty;

/** Runs ml's commands in the way it was started: one from the arguments, a script, or the console. */
public final class Shell {
    private final ProcessEnvironment process;
    private final Commands commands;
    private final Supplier<Optional<String>> greeting;

    /** Adds completion, help, version and exit to the commands. The greeting is asked for only when the console opens. */
    public Shell(ProcessEnvironment process, List<Group> commands, Supplier<Optional<String>> greeting) {
        this.process = process;
        this.commands = new Commands(commands);
        this.greeting = greeting;
    }

    /** Returns the exit status. */
    public int run(List<String> arguments) {
        Request request = Request.of(arguments);
        Session session = new Session(process, request.debug(), !request.words().isEmpty());
        Dispatcher dispatcher = new Dispatcher(commands, session);
        if (!request.words().isEmpty()) {
            return dispatcher.run(arguments);
        }
        if (process.tty().interactive() && process.tty() instanceof SystemTty tty) {
            return new Console(tty, process, commands, dispatcher, session).run(greeting);
        }
        return new Script(process.in(), dispatcher, session).run();
    }
}
