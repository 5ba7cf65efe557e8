package musiclist.shell;

import static java.util.Objects.requireNonNullElse;

import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;

/** Prints the version. */
public final class VersionCommand implements Command {
    /** The version stands in the jar's manifest, which loose classes do not have. */
    public static String version() {
        return requireNonNullElse(VersionCommand.class.getPackage().getImplementationVersion(), "unpackaged");
    }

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
                    .field("version", version())
                    .field("java", System.getProperty("java.version"))
                    .endObject();
        } else {
            call.out().line("ml " + version());
        }
    }
}
