package musiclist.shell;

import java.io.IOException;
import musiclist.shell.syntax.Argument;
import musiclist.shell.syntax.Syntax;

/** A command put together by a test. */
record Scripted(String name, Syntax syntax, Body body) implements Command {
    /** What the command does. */
    interface Body {
        void run(Call call) throws IOException;
    }

    /** Returns a command that takes any words. */
    static Scripted of(String name, Body body) {
        return new Scripted(name, Syntax.of("Do " + name).argument(Argument.any("WORD", "Anything")), body);
    }

    /** Returns a command that prints each of its words in angle brackets. */
    static Scripted echo() {
        return of(
                "echo",
                call -> call.out().line("<" + String.join("><", call.arguments().words()) + ">"));
    }

    @Override
    public void run(Call call) throws IOException {
        body.run(call);
    }
}
