package musiclist.base.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import musiclist.base.files.AtomicFile;
import musiclist.testing.LibraryFixture;
import org.junit.jupiter.api.Test;

/** What undo does about the temporary file of another process, which is in the middle of its first file. */
class LeftoverFilesTest extends LibraryFixture {
    /** Starts a change as tag does, and waits to be killed. */
    public static void main(String[] arguments) throws IOException {
        Path file = Path.of(arguments[1]);
        try (Change change =
                new Journal(Path.of(arguments[0]), Clock.systemUTC()).begin("tag", List.of(file), any -> {})) {
            Path draft = AtomicFile.draftBeside(file);
            System.out.println(draft);
            if (System.in.read() >= 0) {
                change.replace(file.getParent(), file, draft);
            }
        }
    }

    @Test
    void itStaysWhileThatRunsAndGoesOnceThatIsKilledAndTheDiskIsThere() throws IOException {
        Path file = flac("Band/One/1.flac", 1);
        scan();
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        LeftoverFilesTest.class.getName(),
                        ml.home().resolve("undo").toString(),
                        file.toString())
                .start();
        Path draft;
        try {
            draft = Path.of(process.inputReader(UTF_8).readLine());
            assertThat(ml.run(1, "undo").err()).doesNotContain("Removed");
            assertThat(draft).exists();
        } finally {
            process.toHandle().destroyForcibly();
            process.onExit().join();
        }
        Path away = Files.move(ml.root(), ml.folder().resolve("away"));
        ml.run(1, "undo");
        Files.move(away, ml.root());
        ml.run(1, "undo", "--dry-run");
        assertThat(draft).exists();

        assertThat(ml.run(1, "undo").err()).contains("Removed 1 temporary file", "nothing to undo");
        assertThat(file.getParent().toFile().list()).containsExactly("1.flac");
        assertThat(ml.home().resolve("undo")).isEmptyDirectory();
    }
}
