package musiclist.shell;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import musiclist.shell.output.Messages;
import musiclist.shell.output.Tty;
import musiclist.shell.syntax.TypedPaths;

/**
 * The process's streams, variables, folders, clock and terminal, which tests replace.
 *
 * @param folder the current folder
 * @param home where ml keeps its state; it may not exist yet
 */
public record ProcessEnvironment(
        InputStream in,
        OutputStream out,
        OutputStream err,
        Map<String, String> environment,
        Path folder,
        Path home,
        Path bundledPlugins,
        Clock clock,
        Tty tty,
        Interrupts interrupts) {

    /** Returns an environment variable that is set and not empty. */
    Optional<String> variable(String name) {
        String value = environment.get(name);
        return value == null || value.isEmpty() ? Optional.empty() : Optional.of(value);
    }

    /** Returns a monitor that writes to standard error and knows of Ctrl-C. */
    public Messages messages() {
        return new Messages(err, tty, !dumbTerminal(), colour(), interrupts::cancelled);
    }

    TypedPaths paths() {
        return new TypedPaths(folder, ThisProcess.userHome(environment));
    }

    boolean dumbTerminal() {
        return "dumb".equals(environment.get("TERM"));
    }

    boolean colour() {
        return !dumbTerminal() && variable("NO_COLOR").isEmpty();
    }
}
