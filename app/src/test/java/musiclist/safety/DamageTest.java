package musiclist.safety;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import musiclist.testing.Ml;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Catalog files that are cut short, garbled, missing or too new. */
class DamageTest extends ShelfFixture {
    @BeforeEach
    void fillEveryTable() {
        disk("music", "A/a", "A/b", "B/c", "B/gone");
        scan();
        move("music/B/gone", "bin");
        scan();
    }

    static Stream<Arguments> injuries() {
        return Stream.of("manifest", "disks", "artists", "listings", "words", "layers", "departed")
                .flatMap(kind ->
                        Stream.of("cut", "emptied", "garbled", "deleted").map(how -> Arguments.of(kind, how)));
    }

    @ParameterizedTest
    @MethodSource("injuries")
    void damageIsSetAsideAndReportedAndAScanRebuilds(String kind, String how) throws IOException {
        injure(kind, how);
        Map<String, String> damaged = contents(catalog());
        assertThat(ml.run(1, "scan").err()).contains("damaged", "set aside", "shelved disks");
        scan();
        assertThat(keys()).containsExactly("a", "b", "c");
        assertThat(contents(file(ml.home(), "catalog.damaged"))).isEqualTo(damaged);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cut", "emptied", "garbled", "deleted"})
    void aConsoleNoticesDamageToAFileThatItHasMapped(String how) {
        InputStream first = new ByteArrayInputStream("find\n".getBytes(UTF_8));
        InputStream second = new ByteArrayInputStream("find\n".getBytes(UTF_8)) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
                if (pos == 0) {
                    injure("listings", how);
                }
                return super.read(buffer, offset, length);
            }
        };
        Ml.Result result = ml.start(new java.io.SequenceInputStream(first, second));
        assertThat(result.out()).containsOnlyOnce("Artist");
        assertThat(result.err()).contains("set aside");
        assertThat(result.status()).isEqualTo(1);
    }

    @Test
    void aSecondDamageDoesNotOverwriteTheFirst() {
        ml.at(Instant.parse("2024-01-01T00:00:00Z"));
        for (int time = 0; time < 2; time++) {
            injure("manifest", "garbled");
            assertThat(ml.run("scan", "music").err()).contains("set aside");
        }
        assertThat(ml.home().resolve("catalog.damaged-2024-01-01/manifest")).exists();
        assertThat(ml.home().resolve("catalog.damaged-2024-01-01-2/manifest")).exists();
    }

    @Test
    void undoOutlivesTheCatalog() {
        ml.run("set", "album.title=New", "--where", "title=a");
        injure("manifest", "cut");
        ml.run(1, "find");
        ml.run("undo");
        assertThat(ml.path("A/a/album.ini")).doesNotExist();
    }

    @Test
    void aNewerFormatIsRefusedAndLeftAlone() throws IOException {
        byte[] text = "ml catalog 999\nof a later day".getBytes(US_ASCII);
        CRC32C checksum = new CRC32C();
        checksum.update(text);
        Files.write(
                catalog().resolve("manifest"),
                ByteBuffer.allocate(text.length + 4)
                        .put(text)
                        .putInt((int) checksum.getValue())
                        .array());
        Map<String, String> before = contents(catalog());
        assertThat(ml.run(1, "find").err()).contains("format 999", "newer ml");
        assertThat(ml.run(1, "scan", "music").err()).contains("newer ml");
        assertThat(contents(catalog())).isEqualTo(before);
    }

    private Path catalog() {
        return ml.home().resolve("catalog");
    }

    private static Path file(Path folder, String prefix) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().startsWith(prefix))
                    .sorted()
                    .findFirst()
                    .orElseThrow();
        }
    }

    private void injure(String kind, String how) {
        try {
            Path file = file(catalog(), kind);
            byte[] bytes = Files.readAllBytes(file);
            bytes[bytes.length / 2] ^= 1;
            switch (how) {
                case "cut" -> Files.write(file, Arrays.copyOf(bytes, bytes.length / 2));
                case "emptied" -> Files.write(file, new byte[0]);
                case "garbled" -> Files.write(file, bytes);
                default -> Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
