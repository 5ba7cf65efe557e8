package musiclist.safety;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import musiclist.base.report.Monitor;
import musiclist.catalog.Catalog;
import musiclist.catalog.CatalogWriter;
import musiclist.testing.Ml;
import musiclist.testing.Slashes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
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
    void anyOneFileIsRepairedAndAShelvedDiskKeepsItsAlbums(String kind, String how) throws IOException {
        move("music", "shelf");
        JsonNode before = ml.json("show", "NOT title=none");
        Map<String, String> whole = contents(catalog());
        for (Path folder : List.of(catalog(), spare())) {
            injure(folder, kind, how);
            String said = ml.run("find", "a", "--tracks").err() + ml.run("scan").err();
            assertThat(said).containsOnlyOnce("repaired").contains(Slashes.forward(folder.resolve(kind)));
            assertThat(contents(catalog())).isEqualTo(whole);
            assertThat(ml.json("show", "NOT title=none")).isEqualTo(before);
        }
    }

    @Test
    void aQueryAloneRepairsWhatItReads() {
        injure(catalog(), "words", "garbled");
        assertThat(ml.run("find", "c").err()).contains("was damaged", "nothing is lost");
        assertThat(ml.run("find", "c").err()).isEmpty();
    }

    @Test
    void aMissingSpareFolderIsWrittenAgainByAScan() throws IOException {
        move("music", "shelf");
        Map<String, String> whole = contents(catalog());
        Files.move(spare(), at("spare"));
        assertThat(ml.run("scan").err()).contains("catalog files were damaged or missing");
        assertThat(contents(catalog())).isEqualTo(whole);
    }

    @Test
    void damageIsReadAroundWhileAnotherProcessWrites() {
        CatalogWriter other =
                new Catalog(ml.home(), Clock.systemUTC(), Monitor.SILENT::warn).write("a long scan", Tripwire.idle());
        try (other) {
            injure(catalog(), "manifest", "garbled");
            injure(catalog(), "listings", "deleted");
            assertThat(keys()).containsExactly("a", "b", "c");
        }
    }

    @ParameterizedTest
    @CsvSource({"manifest, 1", "manifest, 12", "spare/manifest, 1", "spare/manifest, 12"})
    void anEarlierManifestLosesNoDisk(String name, int laterCommits) throws IOException {
        byte[] earlier = Files.readAllBytes(catalog().resolve(name));
        disk("red", "C/d");
        ml.run("scan", "red");
        for (int count = 0; count < laterCommits; count++) {
            ml.run("roots", "music", "--name", "Blue" + count);
        }
        move("red", "shelf");
        move("music", "other shelf");
        Map<String, String> whole = contents(catalog());
        Files.write(catalog().resolve(name), earlier);

        assertThat(ml.run("find").err() + ml.run("scan").err()).containsOnlyOnce("was out of date");
        assertThat(keys()).containsExactly("a", "b", "c", "d");
        assertThat(contents(catalog())).isEqualTo(whole);
    }

    @ParameterizedTest
    @ValueSource(strings = {"manifest", "listings"})
    void aFolderInPlaceOfAFileIsMovedOut(String kind) throws IOException {
        move("music", "shelf");
        Map<String, String> whole = contents(catalog());
        Path file = file(catalog(), kind);
        Files.delete(file);
        Files.writeString(Files.createDirectory(file).resolve("note"), "mine");

        assertThat(ml.run("scan").err()).containsOnlyOnce("repaired");
        assertThat(contents(catalog())).isEqualTo(whole);
        assertThat(contents(file(ml.home(), "catalog.damaged"))).containsValue("mine");
    }

    @Test
    void aFileInPlaceOfTheSpareFolderIsMovedOut() throws IOException {
        move("music", "shelf");
        Map<String, String> whole = contents(catalog());
        Files.move(spare(), at("spare"));
        Files.writeString(spare(), "x");

        assertThat(ml.run("scan").err()).contains("repaired");
        assertThat(contents(catalog())).isEqualTo(whole);
    }

    @ParameterizedTest
    @MethodSource("injuries")
    void damageToBothCopiesIsSetAsideAndReportedAndAScanRebuilds(String kind, String how) throws IOException {
        injureBoth(kind, how);
        Map<String, String> damaged = contents(catalog());
        assertThat(ml.run(1, "scan").err()).contains("damaged", "set aside", "restore FILE", "shelved disks");
        scan();
        assertThat(keys()).containsExactly("a", "b", "c");
        assertThat(contents(file(ml.home(), "catalog.damaged"))).isEqualTo(damaged);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cut", "emptied", "garbled", "deleted"})
    void aConsoleRepairsAFileThatItHasMapped(String how) {
        InputStream first = new ByteArrayInputStream("find\n".getBytes(UTF_8));
        InputStream second = new ByteArrayInputStream("find\n".getBytes(UTF_8)) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
                if (pos == 0) {
                    injure(catalog(), "listings", how);
                }
                return super.read(buffer, offset, length);
            }
        };
        String once = ml.run("find").out();
        Ml.Result result = ml.start(new SequenceInputStream(first, second));
        assertThat(result.out()).isEqualTo(once + once);
        assertThat(result.err()).containsOnlyOnce("repaired");
        assertThat(result.status()).isZero();
    }

    @Test
    void aSecondDamageDoesNotOverwriteTheFirst() {
        ml.at(Instant.parse("2024-01-01T00:00:00Z"));
        for (int time = 0; time < 2; time++) {
            injureBoth("manifest", "garbled");
            assertThat(ml.run("scan", "music").err()).contains("set aside");
        }
        assertThat(ml.home().resolve("catalog.damaged-2024-01-01/manifest")).exists();
        assertThat(ml.home().resolve("catalog.damaged-2024-01-01-2/manifest")).exists();
    }

    @Test
    void undoOutlivesTheCatalog() {
        ml.run("set", "album.title=New", "--where", "title=a");
        injureBoth("manifest", "cut");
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

    private Path spare() {
        return catalog().resolve("spare");
    }

    private void injureBoth(String kind, String how) {
        injure(catalog(), kind, how);
        injure(spare(), kind, how);
    }

    private static void injure(Path folder, String kind, String how) {
        try {
            Path file = file(folder, kind);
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
