package musiclist.base.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import musiclist.testing.Needs;
import musiclist.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    private static final byte[] NEW = "new".getBytes(UTF_8);

    @TempDir
    Path folder;

    @Test
    void keepsPermissionsAndLeavesNothingElse() throws IOException {
        Needs.permissions();
        Path file = Files.writeString(folder.resolve("list.txt"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));

        AtomicFile.write(file, out -> {
            out.write(NEW);
            out.close();
        });

        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
        assertThat(file).hasContent("new");
        assertThat(folder.toFile().list()).containsExactly("list.txt");
    }

    @Test
    void theOldFileSurvivesAFailureHalfWay() throws IOException {
        Path file = Files.writeString(folder.resolve("list.txt"), "old");

        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[1 << 20]);
                    throw new NoClassDefFoundError("Csv");
                }))
                .hasMessage("Csv");

        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("list.txt");
    }

    @Test
    void writesThroughALinkEvenADanglingOne() throws IOException {
        Needs.symbolicLinks();
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("real"));

        AtomicFile.write(link, out -> out.write(new byte[1]));
        AtomicFile.write(link, out -> out.write(NEW));

        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("real")).hasContent("new");
    }

    @Test
    void writesIntoAPipe() throws Exception {
        Path pipe = folder.resolve("pipe");
        Programs.run(folder, "mkfifo", pipe);
        Process reader = new ProcessBuilder("cat", pipe.toString()).start();
        try {
            AtomicFile.write(pipe, out -> out.write(NEW));

            assertThat(Files.isRegularFile(pipe)).isFalse();
            assertThat(reader.getInputStream()).hasContent("new");
        } finally {
            reader.destroy();
        }
    }

    @Test
    void refusesAFolderAndALoopOfLinks() throws IOException {
        Needs.symbolicLinks();
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));

        assertThatThrownBy(() -> AtomicFile.write(folder, out -> out.write(NEW)))
                .hasMessageContaining("is a folder");
        assertThatThrownBy(() -> AtomicFile.write(loop, out -> out.write(NEW))).hasMessageContaining("links");
    }
}
