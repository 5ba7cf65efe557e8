package musiclist.command.setup;

import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.syntax.Syntax;

/** Clears the screen. Spring Shell's own {@code clear} would write its escape codes into a pipe too. */
final class ClearCommand implements Command {
    @Override
    public String name() {
        return "clear";
    }

    @Override
    public Syntax syntax() {
        return Syntax.of("Clear the screen").example("clear", "the selection stays");
    }

    @Override
    public void run(Call call) {
        call.out().clearScreen();
    }
}
