package musiclist.command.setup;

import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.Shell;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;

/** Prints the version. */
final class VersionCommand implements Command {

    @Override
    public String name() {
        return "version";
    }

    @Override
    public Syntax syntax() {
        return Syntax.of("Print ml's version").option(Option.JSON).example("version --json", "Java's version too");
    }

    @Override
    public void run(Call call) {
        if (call.arguments().has(Option.JSON)) {
            call.out()
                    .json()
                    .beginObject()
                    .field("version", Shell.version())
                    .field("java", System.getProperty("java.version"))
                    .endObject();
        } else {
            call.out().line("ml " + Shell.version());
        }
    }
}
