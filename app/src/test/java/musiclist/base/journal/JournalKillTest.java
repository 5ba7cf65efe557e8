package musiclist.base.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Kills a real process while it changes files, and another while it takes the change back. */
class JournalKillTest {
    private static final int FILES = 150;

    /** The process to be killed. */
    public static void main(String[] arguments) {
        Path root = Path.of(arguments[1]);
        if (arguments[0].equals("undo")) {
            journalOf(root).undo(path -> {});
            return;
        }
        List<Path> files =
                IntStream.range(0, FILES).mapToObj(number -> file(root, number)).toList();
        try (Change change = journalOf(root).begin("set", files, path -> {})) {
            for (int number = 0; number < FILES; number++) {
                change.write(root, file(root, number), content("new", number).getBytes(UTF_8));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void everyFileIsOldOrNewAndOneUndoRestoresAll(int seed, @TempDir Path folder) throws Exception {
        Path root = Files.createDirectory(folder.resolve("music"));
        for (int number = 0; number < FILES; number++) {
            Files.writeString(file(root, number), content("old", number));
        }
        int reached = 20 + new Random(seed).nextInt(FILES / 2);

        killWhen("set", root, reached, "new");
        assertEachIs(root, "old", "new");
        killWhen("undo", root, seed, "old");
        assertEachIs(root, "old", "new");
        if (journalOf(root).last().isPresent()) {
            journalOf(root).undo(path -> {});
        }

        assertEachIs(root, "old");
        assertThat(root.toFile().list()).hasSize(FILES);
        assertThat(journalOf(root).list()).isEmpty();
    }

    private static void killWhen(String work, Path root, int number, String state) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        JournalKillTest.class.getName(),
                        work,
                        root.toString())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        while (process.isAlive() && !Files.readString(file(root, number)).startsWith(state)) {
            LockSupport.parkNanos(200_000);
        }
        process.destroyForcibly().waitFor();
        assertThat(file(root, number)).content().startsWith(state);
    }

    private static void assertEachIs(Path root, String... states) throws IOException {
        for (int number = 0; number < FILES; number++) {
            String found = Files.readString(file(root, number));
            assertThat(found.substring(0, 3)).isIn(List.of(states));
            assertThat(found).isEqualTo(content(found.substring(0, 3), number));
        }
    }

    private static Journal journalOf(Path root) {
        return new Journal(root.resolveSibling("undo"), Clock.systemUTC());
    }

    private static Path file(Path root, int number) {
        return root.resolve(number + ".ini");
    }

    private static String content(String state, int number) {
        return (state + number).repeat(3000);
    }
}
