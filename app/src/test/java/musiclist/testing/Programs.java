package musiclist.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.condition.OS;

/** The outside programs that tests make files with and hold ml against. */
public final class Programs {
    /** What the workflow in .github installs on macOS and Windows. */
    private static final Set<String> ON_EVERY_SYSTEM = Set.of("ffmpeg", "ffprobe", "flac", "metaflac");

    /** What comes with macOS, and works there as the tests use it. */
    private static final Set<String> ON_UNIX = Set.of("bash", "chmod", "env", "mkfifo", "sh");

    private Programs() {}

    /**
     * Returns the program's path. Where it is missing the test is skipped, and in CI it fails. A program in neither list
     * above is used only on Linux, since another system may have a different one of that name.
     */
    public static Path require(String name) {
        if (ON_UNIX.contains(name)) {
            Needs.unix("the program " + name);
        } else if (!ON_EVERY_SYSTEM.contains(name)) {
            Needs.linux("the program " + name);
        }
        String file = OS.WINDOWS.isCurrentOs() ? name + ".exe" : name;
        Optional<Path> found = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .map(folder -> new File(folder, file))
                .filter(File::canExecute)
                .map(File::toPath)
                .findFirst();
        if ("true".equals(System.getenv("CI"))) {
            assertThat(found).as("%s must be installed in CI", name).isPresent();
        }
        Assumptions.assumeTrue(found.isPresent(), name + " is not installed");
        return found.orElseThrow();
    }

    /**
     * Returns the words to put before a command, so that permissions hold for it even if the superuser runs the tests.
     *
     * @param own a folder that the test made, whose owner tells who runs it
     */
    public static List<String> withoutPrivileges(Path own) throws IOException {
        Needs.permissions();
        String dropped = "-dac_override,-dac_read_search";
        return Files.getAttribute(own, "unix:uid").equals(0)
                ? List.of(require("setpriv").toString(), "--bounding-set=" + dropped, "--inh-caps=" + dropped)
                : List.of();
    }

    /** Runs a program in a folder, expects it to succeed, and returns its standard output with the line ends of Unix. */
    public static String run(Path folder, String program, Object... arguments) {
        List<String> command = new ArrayList<>(List.of(require(program).toString()));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        try {
            Path errors = Files.createTempFile("ml-test", ".err");
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectError(errors.toFile())
                    .start();
            process.getOutputStream().close();
            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            int status = process.waitFor();
            String complaint = new String(Files.readAllBytes(errors), UTF_8);
            Files.delete(errors);
            assertThat(status).as("%s: %s", command, complaint).isZero();
            return out.replace(System.lineSeparator(), "\n");
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * Runs a Python script that needs a library, and returns its standard output. Without the library the test is skipped,
     * and in CI it fails.
     */
    public static String python(Path folder, String library, String script, Object... arguments) {
        require("python3");
        // The system's Python comes first, since that is where a distribution installs the library.
        String python = Files.isExecutable(Path.of("/usr/bin/python3")) ? "/usr/bin/python3" : "python3";
        String guard = "try:\n import " + library + "\nexcept ImportError:\n print('no library'); raise SystemExit\n";
        String out = run(
                folder,
                "env",
                Stream.concat(Stream.of(python, "-c", guard + script), Stream.of(arguments))
                        .toArray());
        boolean missing = out.startsWith("no library");
        assertThat(missing && "true".equals(System.getenv("CI")))
                .as("%s must be installed in CI", library)
                .isFalse();
        Assumptions.assumeFalse(missing, library + " is not installed");
        return out;
    }
}
