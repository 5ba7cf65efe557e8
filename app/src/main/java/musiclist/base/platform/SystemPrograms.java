package musiclist.base.platform;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The names under which each system keeps its programs. */
public final class SystemPrograms {
    private static final List<String> BINARIES = List.of(".com", ".exe");
    private static final List<String> SCRIPTS = List.of(".bat", ".cmd");

    private SystemPrograms() {}

    /** Returns the folders of {@code PATH}. On Windows they may stand in quotes. */
    public static List<String> folders(OperatingSystem system, Map<String, String> environment) {
        String path = environment.getOrDefault("PATH", "");
        return List.of(
                system == OperatingSystem.WINDOWS ? path.replace("\"", "").split(";", -1) : path.split(":", -1));
    }

    /**
     * Returns the names that a program's file may have, the preferred one first. On Windows they have the endings of
     * {@code PATHEXT} that Java can start.
     *
     * @param scripts whether a batch file will do. Windows takes an {@code &} in its arguments for a further command.
     */
    public static List<String> fileNames(
            OperatingSystem system, String program, Map<String, String> environment, boolean scripts) {
        if (system != OperatingSystem.WINDOWS) {
            return List.of(program);
        }
        List<String> usable =
                scripts ? Stream.concat(BINARIES.stream(), SCRIPTS.stream()).toList() : BINARIES;
        if (usable.stream().anyMatch(program.toLowerCase(Locale.ROOT)::endsWith)) {
            return List.of(program);
        }
        String endings = environment.getOrDefault("PATHEXT", String.join(";", usable));
        return Stream.of(endings.toLowerCase(Locale.ROOT).split(";", -1))
                .filter(usable::contains)
                .map(program::concat)
                .toList();
    }

    /** Returns the program that opens a file or folder as a double click does, and its first arguments. */
    public static List<String> opener(OperatingSystem system) {
        return switch (system) {
            case LINUX -> List.of("xdg-open");
            case MACOS -> List.of("open");
            // Explorer splits a path at its commas, and "start" needs cmd.exe, which expands what a name holds.
            case WINDOWS -> List.of("rundll32", "url.dll,FileProtocolHandler");
        };
    }

    /** Returns the editor for a user who has named none. */
    public static String editor(OperatingSystem system) {
        return switch (system) {
            case LINUX -> Files.isExecutable(Path.of("/usr/bin/nano")) ? "nano" : "vi";
            case MACOS -> "nano";
            case WINDOWS -> "notepad";
        };
    }
}
