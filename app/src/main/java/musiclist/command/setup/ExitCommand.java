package musiclist.command.setup;

import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.syntax.Syntax;

/** Ends the console or a script. */
final class ExitCommand implements Command {
    @Override
    public String name() {
        return "exit";
    }

    @Override
    public Syntax syntax() {
        return Syntax.of("Leave the console, or end a script").example("exit", "\"quit\" and Ctrl-D do the same");
    }

    @Override
    public void run(Call call) {
        call.endSession();
    }
}
