package musiclist.safety;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.time.Instant;
import java.util.Arrays;
import java.util.Random;
import musiclist.testing.Json;
import musiclist.testing.Ml;
import musiclist.testing.Needs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Carrying the catalog to another computer with backup and restore. */
class BackupTest extends ShelfFixture {
    @BeforeEach
    void backUpAShelvedDisk() {
        disk("music", "A/a", "A/b", "B/c");
        ml.write("A/a/info.txt", "Taped from the second row");
        ml.run("scan", "music", "--name", "Blue");
        ml.run("verify");
        move("music", "shelf");
        assertThat(ml.run("backup", "saved.zip").out()).contains("1 disk with 3 albums");
    }

    @Test
    void everythingComesBackOnAnotherComputer() throws IOException {
        JsonNode before = ml.json("show", "--info", "verified:ok");
        Files.move(ml.home(), at("old computer"));
        assertThat(Json.rows(ml.json("restore", "saved.zip"), "disks", "albums", "replaced"))
                .containsExactly("1|3|-");
        assertThat(ml.json("show", "--info", "verified:ok")).hasSize(3).isEqualTo(before);
        assertThat(changes(ml.json("scan", "shelf"))).isEqualTo("0|0|0");
        assertThat(roots()).containsExactly("Blue|true|3");
    }

    @Test
    void aDeviceIsNoBackup() {
        Needs.unix("/dev/null");
        assertThat(ml.run(1, "backup", "/dev/null").err()).contains("not a pipe or a device");
        assertThat(ml.run(1, "restore", "/dev/null").err()).contains("not a pipe or a device");
    }

    @Test
    void whatRestoreReplacesCanBeRestored() {
        disk("red", "C/d");
        ml.run("scan", "red");
        String kept = ml.json("restore", "saved.zip").get(0).get("replaced").asText();
        assertThat(roots()).containsExactly("Blue|false|3");
        assertThat(ml.run("restore", kept).out()).contains("2 disks with 4 albums", "is kept in");
        assertThat(roots()).containsExactly("Blue|false|3", "red|true|1");
    }

    @Test
    void albumsScannedAfterARestoreOverwriteNone() throws IOException {
        Files.move(ml.home(), at("old computer"));
        ml.at(Instant.parse("2001-01-01T00:00:00Z")).run("restore", "saved.zip");
        disk("red", numbered("C", 30));
        ml.run("scan", "red");
        assertThat(roots()).containsExactly("Blue|false|3", "red|true|30");
    }

    @Test
    void restoreWorksOnACatalogThatIsBeyondRepair() throws IOException {
        Files.writeString(ml.home().resolve("catalog/manifest"), "x");
        Files.writeString(ml.home().resolve("catalog/spare/manifest"), "x");
        assertThat(ml.run("restore", "saved.zip").err()).contains("set aside");
        assertThat(keys()).containsExactly("a", "b", "c");
    }

    @Test
    void aCutOrGarbledBackupIsRestoredWholeOrNotAtAll() throws IOException {
        byte[] whole = Files.readAllBytes(at("saved.zip"));
        JsonNode before = ml.json("find");
        Random random = new Random(12);
        int refused = 0;
        for (int round = 0; round < 60; round++) {
            byte[] bytes = round % 2 == 0 ? Arrays.copyOf(whole, random.nextInt(whole.length)) : whole.clone();
            if (round % 2 == 1) {
                bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
            }
            Files.write(at("bad.zip"), bytes);
            Ml.Result result = ml.start(InputStream.nullInputStream(), "restore", "bad.zip");
            if (result.status() != 0) {
                refused++;
                assertThat(result.err()).contains("bad.zip", "Nothing was changed");
            }
            assertThat(ml.json("find")).isEqualTo(before);
        }
        assertThat(refused).isGreaterThan(30);
    }

    @Test
    void restoreNamesWhatIsNoBackup() {
        assertThat(ml.run(1, "restore", "nothing.zip").err()).contains("no such file");
        assertThat(ml.run(1, "restore", "shelf").err()).contains("folder");
        assertThat(ml.run(1, "restore", "shelf/A/a/info.txt").err()).contains("is no backup");
    }

    @Test
    void backupReplacesOnlyABackupAndNeverByAnEmptyCatalog() throws IOException {
        assertThat(Json.rows(ml.json("backup", "saved.zip"), "path", "albums")).containsExactly(at("saved.zip") + "|3");
        assertThat(ml.run(1, "backup", "shelf/A/a/info.txt").err()).contains("not replaced");
        assertThat(at("shelf/A/a/info.txt")).hasContent("Taped from the second row");
        byte[] saved = Files.readAllBytes(at("saved.zip"));
        ml.run("forget", "Blue");
        assertThat(ml.run(1, "backup", "saved.zip").err()).contains("empty");
        assertThat(at("saved.zip")).hasBinaryContent(saved);
    }

    @Test
    void noBackupGoesIntoTheEmptyMountPointOfAKnownDisk() throws IOException {
        Files.createDirectory(ml.root());
        assertThat(ml.run(1, "backup", "music/saved.zip").err()).contains("\"Blue\"", "not mounted");
        assertThat(ml.root()).isEmptyDirectory();
    }
}
