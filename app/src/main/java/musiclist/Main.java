package musiclist;

import java.util.List;
import java.util.Optional;
import musiclist.shell.Command;
import musiclist.shell.Shell;
import musiclist.shell.Surroundings;
import musiclist.shell.ThisProcess;

/** Wires the program together and starts it. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(ThisProcess.arguments(arguments), ThisProcess.surroundings()));
    }

    /** Runs ml in the given surroundings and returns its exit status. */
    public static int run(List<String> arguments, Surroundings surroundings) {
        List<Command> commands = List.of();
        return new Shell(surroundings, commands, Optional::empty).run(arguments);
    }
}
