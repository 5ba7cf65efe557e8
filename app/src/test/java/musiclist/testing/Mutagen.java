package musiclist.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** The Python library mutagen, as an independent reader and writer of tags. */
public final class Mutagen {
    /** The system's Python comes first, since that is where a distribution installs the library. */
    private static final String PYTHON =
            Files.isExecutable(Path.of("/usr/bin/python3")) ? "/usr/bin/python3" : "python3";

    private static final String SCRIPT = """
            import sys
            try:
                import mutagen
                from mutagen import apev2, id3
            except ImportError:
                print('no mutagen')
                sys.exit()
            path = sys.argv[1]
            f = mutagen.File(path)
            sys.stdout.buffer.write(str(eval(sys.argv[2])).encode())
            """;

    private Mutagen() {}

    /**
     * Returns the value of a Python expression, in which f is the open file. Without mutagen the test is skipped, and in
     * CI it fails.
     */
    public static String evaluate(Path file, String expression) {
        Programs.require("python3");
        String value = Programs.run(file.getParent(), "env", PYTHON, "-c", SCRIPT, file, expression);
        boolean missing = value.startsWith("no mutagen");
        assertThat(missing && "true".equals(System.getenv("CI")))
                .as("mutagen must be installed in CI")
                .isFalse();
        Assumptions.assumeFalse(missing, "mutagen is not installed");
        return value;
    }
}
