package musiclist.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import musiclist.base.platform.OperatingSystem;
import musiclist.base.platform.WindowsCommandLine;
import musiclist.base.report.UsageError;
import musiclist.base.text.FileNames;

/** Recovers a process's arguments as they were typed, where Java has changed them on the way to {@code main}. */
final class TypedArguments {
    /** The variable in which {@code ml.cmd} repeats its arguments. Unlike them, it reaches Java as Unicode. */
    static final String VARIABLE = "ML_COMMAND_LINE";

    private static final char LOST_BYTE = '\uFFFD';

    private TypedArguments() {}

    /**
     * Returns the arguments, with raw names for bytes that are not UTF-8.
     *
     * @param codePage the encoding in which the system gave them to Java
     * @throws UsageError if letters may have been lost and cannot be recovered
     */
    static List<String> of(
            OperatingSystem system, List<String> decoded, Map<String, String> environment, String codePage) {
        if (system == OperatingSystem.WINDOWS) {
            String line = environment.get(VARIABLE);
            return line != null ? WindowsCommandLine.split(line) : requireIntact(decoded, codePage);
        }
        return system == OperatingSystem.LINUX && String.join("", decoded).indexOf(LOST_BYTE) >= 0
                ? fromProc(decoded)
                : decoded;
    }

    private static List<String> requireIntact(List<String> decoded, String codePage) {
        for (String argument : decoded) {
            if (argument.indexOf(LOST_BYTE) >= 0 || (argument.contains("?") && !codePage.equals("UTF-8"))) {
                throw new UsageError(
                        "Java on Windows turns some letters into \"?\", and may have done so in \"" + argument
                                + "\". Start ml with ml.cmd, or start it without arguments and type the command at the ml> prompt.");
            }
        }
        return decoded;
    }

    private static List<String> fromProc(List<String> decoded) {
        try {
            byte[] bytes = Files.readAllBytes(Path.of("/proc/self/cmdline"));
            List<String> all =
                    List.of(FileNames.fromBytes(bytes, 0, bytes.length - 1).split("\0", -1));
            return all.size() < decoded.size() ? decoded : all.subList(all.size() - decoded.size(), all.size());
        } catch (IOException e) {
            return decoded;
        }
    }
}
