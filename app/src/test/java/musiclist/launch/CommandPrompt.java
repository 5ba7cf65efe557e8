package musiclist.launch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import musiclist.testing.Programs;
import org.junit.jupiter.api.condition.OS;

/** cmd.exe: on Windows the real one, and elsewhere that of a wine with a prefix of its own. */
final class CommandPrompt {
    /** Both output streams are in the text, which is right only for ASCII. */
    record Outcome(int status, String text) {}

    static final boolean REAL = OS.WINDOWS.isCurrentOs();

    private final Path scratch;

    CommandPrompt(Path scratch) throws IOException {
        this.scratch = scratch;
        if (!REAL) {
            // The server stays, since wine would otherwise start anew for each command.
            Files.createDirectory(scratch.resolve("prefix"));
            run(scratch, Map.of(), List.of(Programs.require("wineserver").toString(), "--persistent=120"));
            // The first command fills the prefix, and says so.
            batch(scratch, Map.of(), "rem");
        }
    }

    /** Returns the path by which cmd.exe knows a file. */
    static String name(Path file) {
        return REAL ? file.toString() : "Z:" + file.toString().replace('/', '\\');
    }

    /** Compiles a Windows program from C. */
    void compile(Path source, Path program) {
        String compiler =
                REAL ? "gcc" : Programs.require("x86_64-w64-mingw32-gcc").toString();
        try {
            Outcome outcome =
                    run(scratch, Map.of(), List.of(compiler, "-municode", "-o", program.toString(), source.toString()));
            assertThat(outcome.status()).as(outcome.text()).isZero();
        } catch (IOException e) {
            abort("gcc is not installed");
        }
    }

    /** Runs the lines of a batch file. They must be ASCII, and can get other text from the variables. */
    Outcome batch(Path folder, Map<String, String> variables, String lines) throws IOException {
        Path file =
                Files.writeString(scratch.resolve("typed.cmd"), ("@echo off\n" + lines + "\n").replace("\n", "\r\n"));
        List<String> command = new ArrayList<>(
                REAL ? List.of() : List.of(Programs.require("wine").toString()));
        command.addAll(List.of("cmd.exe", "/d", "/c", name(file)));
        return run(folder, variables, command);
    }

    void close() throws IOException {
        if (!REAL) {
            run(scratch, Map.of(), List.of("wineserver", "--kill"));
            run(scratch, Map.of(), List.of("wineserver", "--wait"));
        }
    }

    private Outcome run(Path folder, Map<String, String> variables, List<String> command) throws IOException {
        // The services of wine inherit the output, so a pipe would never end.
        Path output = Files.createTempFile(scratch, "output", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().keySet().removeAll(List.of("JAVA_HOME", "ML_JAVA_OPTS", "DISPLAY"));
        builder.environment().putAll(variables);
        builder.environment()
                .putAll(Map.of(
                        "WINEPREFIX", scratch.resolve("prefix").toString(),
                        "WINEDEBUG", "-all",
                        "WINEDLLOVERRIDES", "mscoree=;mshtml=;winemenubuilder.exe=",
                        "LC_ALL", "C.UTF-8"));
        Process process = builder.start();
        process.getOutputStream().close();
        return new Outcome(process.onExit().join().exitValue(), Files.readString(output, ISO_8859_1));
    }
}
