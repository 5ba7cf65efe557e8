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

    /** Gives a program of the user's choice the user's variables and the terminal. */
    ProcessBuilder forUser(ProcessBuilder builder) {
        Map<String, String> variables = builder.environment();
        variables.putAll(environment);
        // The launcher sets a locale for Java and keeps the user's own here.
        String locale = variables.remove("ML_USER_LC_ALL");
        if (locale != null) {
            variables.put("LC_ALL", locale);
        }
        variables.remove(TypedArguments.VARIABLE);
        tty.stopReading();
        builder.inheritIO();
        // Without a terminal, standard input holds the rest of a script, which the program must not read.
        return tty.interactive() ? builder : builder.redirectInput(ProcessBuilder.Redirect.PIPE);
    }

    TypedPaths paths() {
        return new TypedPaths(folder, ThisProcess.userHome(environment));
    }

    boolean dumbTerminal() {
        return "dumb".equals(environment.get("TERM")) || tty.lacksEscapes();
    }

    boolean colour() {
        return !dumbTerminal() && variable("NO_COLOR").isEmpty();
    }
}
