package musiclist.shell;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import musiclist.base.text.FileNames;
import musiclist.shell.output.Tty;
import musiclist.shell.syntax.TypedPaths;
import musiclist.shell.terminal.SystemTty;

/** Reads the real process: its arguments, streams, folders and terminal. */
public final class ThisProcess {
    private static final char LOST_BYTE = '\uFFFD';

    private ThisProcess() {}

    public static ProcessEnvironment environment() {
        Map<String, String> environment = System.getenv();
        Path folder = currentFolder();
        Interrupts interrupts = Interrupts.ofProcess();
        return new ProcessEnvironment(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                environment,
                folder,
                home(System.getProperty("os.name"), environment, folder),
                installation().resolve("plugins"),
                new LocalClock(),
                tty(interrupts),
                interrupts);
    }

    /** Returns the arguments with the bytes that Java could not decode, as raw names, where the system keeps them. */
    public static List<String> arguments(String[] decoded) {
        if (String.join("", decoded).indexOf(LOST_BYTE) < 0) {
            return List.of(decoded);
        }
        try {
            byte[] bytes = Files.readAllBytes(Path.of("/proc/self/cmdline"));
            List<String> all =
                    List.of(FileNames.fromBytes(bytes, 0, bytes.length - 1).split("\0", -1));
            return all.size() < decoded.length
                    ? List.of(decoded)
                    : all.subList(all.size() - decoded.length, all.size());
        } catch (IOException e) {
            return List.of(decoded);
        }
    }

    static Path home(String system, Map<String, String> environment, Path folder) {
        Path user = userHome(environment);
        String chosen = environment.getOrDefault("ML_HOME", "");
        if (!chosen.isEmpty()) {
            return new TypedPaths(folder, user).resolve(chosen);
        }
        if (system.startsWith("Mac")) {
            return user.resolve("Library/Application Support/ml");
        }
        boolean windows = system.startsWith("Windows");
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
