package musiclist.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import musiclist.base.text.FileNames;
import musiclist.testing.Needs;
import musiclist.testing.Programs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a copy is stopped, no half file has a final name, and the next run finishes it. */
class StoppedCopyIT extends ProcessFixture {
    private Path film;

    @BeforeEach
    void makeALargeAlbum() throws IOException {
        tracks("A/Show/1.flac");
        film = ml.path("A/Show/film.avi");
        try (RandomAccessFile sparse = new RandomAccessFile(film.toFile(), "rw")) {
            sparse.setLength(200 << 20);
        }
        scan();
    }

    @ParameterizedTest
    @ValueSource(strings = {"-KILL", "-INT"})
    void aSignalLeavesNoHalfFile(String signal) throws Exception {
        Needs.linux("the program env");
        // A build that runs in the background ignores Ctrl-C, and its children would inherit that.
        Process process =
                start(List.of(Programs.require("env").toString(), "--default-signal=INT"), "copy", "--to", "out");
        await(process, () -> Files.exists(at("out/A/Show/1.flac")) && names().size() > 1);
        Programs.run(ml.folder(), "sh", "-c", "kill " + signal + " " + process.pid() + " || true");
        process.onExit().join();
        if (names().contains("film.avi")) {
            assertThat(Files.mismatch(at("out/A/Show/film.avi"), film)).isNegative();
        }
        if (signal.equals("-INT")) {
            assertThat(names()).isSubsetOf("1.flac", "film.avi");
        }
        assertThatARerunFinishes();
    }

    @Test
    void aRefusedWriteLeavesNothing() throws IOException {
        Process process =
                start(List.of(Programs.require("prlimit").toString(), "--fsize=50000000"), "copy", "--to", "out");
        assertThat(finish(1, process)).contains("film.avi: file too large");
        assertThat(names()).containsExactly("1.flac");
        assertThatARerunFinishes();
    }

    private void assertThatARerunFinishes() throws IOException {
        assertThat(ml.run("copy", "--to", "out").out()).contains("already there");
        assertThat(names()).containsExactly("1.flac", "film.avi");
        assertThat(Files.mismatch(at("out/A/Show/film.avi"), film)).isNegative();
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(at("out/A/Show"))) {
            return files.map(FileNames::nameOf).sorted().toList();
        }
    }
}
