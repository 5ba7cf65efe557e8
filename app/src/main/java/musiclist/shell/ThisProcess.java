package musiclist.shell;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import musiclist.base.platform.OperatingSystem;
import musiclist.base.report.UsageError;
import musiclist.shell.output.Tty;
import musiclist.shell.syntax.TypedPaths;
import musiclist.shell.terminal.SystemTty;
import musiclist.shell.terminal.WindowsConsole;

/** Reads the real process: its arguments, streams, folders and terminal. */
public final class ThisProcess {
    private static final char LOST_BYTE = '\uFFFD';

    private ThisProcess() {}

    public static ProcessEnvironment environment() {
        OperatingSystem system = OperatingSystem.current();
        Map<String, String> environment = variables(system, System.getenv());
        Path folder = currentFolder();
        Interrupts interrupts = Interrupts.ofProcess();
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        OutputStream err = new FileOutputStream(FileDescriptor.err);
        WindowsConsole console = system == OperatingSystem.WINDOWS ? WindowsConsole.open() : null;
        return new ProcessEnvironment(
                System.in,
                console == null ? out : console.output(out),
                console == null ? err : console.errors(err),
                environment,
                folder,
                home(system, environment, folder),
                installation().resolve("plugins"),
                new LocalClock(),
                console == null ? tty(interrupts) : console.tty(interrupts::press),
                interrupts);
    }

    /**
     * Returns the arguments as they were typed.
     *
     * @throws UsageError if Java may have changed them beyond recovery
     */
    public static List<String> arguments(String[] decoded) {
        return TypedArguments.of(
                OperatingSystem.current(),
                List.of(decoded),
                System.getenv(),
                System.getProperty("sun.jnu.encoding", ""));
    }

    /** Prints why the arguments cannot be used, and returns the exit status. */
    public static int refuse(UsageError error, ProcessEnvironment process) {
        return Errors.report(error, process.messages(), false);
    }

    /** Windows ignores the case of a variable's name, and has {@code Path} as often as {@code PATH}. */
    static Map<String, String> variables(OperatingSystem system, Map<String, String> given) {
        if (system != OperatingSystem.WINDOWS) {
            return given;
        }
        Map<String, String> variables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        variables.putAll(given);
        return variables;
    }

    static Path home(OperatingSystem system, Map<String, String> environment, Path folder) {
        Path user = userHome(environment);
        String chosen = environment.getOrDefault("ML_HOME", "");
        if (!chosen.isEmpty()) {
            return new TypedPaths(folder, user).resolve(chosen);
        }
        if (system == OperatingSystem.MACOS) {
            return user.resolve("Library/Application Support/ml");
        }
        boolean windows = system == OperatingSystem.WINDOWS;
        Path data = Path.of(environment.getOrDefault(windows ? "LOCALAPPDATA" : "XDG_DATA_HOME", ""));
        return (data.isAbsolute() ? data : user.resolve(windows ? "AppData/Local" : ".local/share")).resolve("ml");
    }

    static Path userHome(Map<String, String> environment) {
        String home = environment.getOrDefault("HOME", "");
        return Path.of(home.isEmpty() ? System.getProperty("user.home") : home).toAbsolutePath();
    }

    /** The launcher says which streams are terminals. Java only knows whether input and output both are. */
    @SuppressWarnings("SystemConsoleNull") // Java 17 to 21 and 25 do return null without a terminal.
    private static Tty tty(Interrupts interrupts) {
        String streams = System.getProperty("ml.terminal.streams");
        if (streams == null) {
            streams = System.console() == null ? "" : "012";
        }
        return streams.isEmpty()
                ? Tty.NONE
                : SystemTty.of(streams, System.getProperty("ml.terminal.size", ""), interrupts::press);
    }

    private static Path currentFolder() {
        String name = System.getProperty("user.dir");
        try {
            return name.indexOf(LOST_BYTE) < 0
                    ? Path.of(name)
                    : Path.of("/proc/self/cwd").toRealPath();
        } catch (IOException e) {
            return Path.of(name);
        }
    }

    /** Every jar on the class path lies in the installation's {@code lib}. */
    private static Path installation() {
        String jars = System.getProperty("java.class.path") + File.pathSeparator;
        Path first = Path.of(jars.substring(0, jars.indexOf(File.pathSeparatorChar)));
        return first.toAbsolutePath().resolve("../..").normalize();
    }
}
