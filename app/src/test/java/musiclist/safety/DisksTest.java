package musiclist.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import musiclist.testing.Json;
import musiclist.testing.Needs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Disks that are shelved, swapped, copied and mounted elsewhere. */
class DisksTest extends ShelfFixture {
    @BeforeEach
    void scanTheBlueDisk() {
        disk("music", "A/a", "A/b", "A/c", "B/d", "B/e");
        ml.at(Instant.parse("2020-03-04T05:06:00Z")).run("scan", "music", "--name", "Blue");
        ml.at(Instant.parse("2024-01-01T00:00:00Z"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"missing", "empty", "lost+found", "stray file"})
    void aShelvedDiskLosesNothing(String mountPoint) throws IOException {
        move("music", "shelf");
        switch (mountPoint) {
            case "empty" -> Files.createDirectory(ml.root());
            case "lost+found" -> ml.folders("lost+found");
            case "stray file" -> ml.write("not mounted.txt", "");
            default -> assertThat(ml.root()).doesNotExist();
        }
        assertThat(ml.run("scan").err()).contains("Blue", "offline");
        assertThat(ml.run(1, "scan", "music").err()).contains("Blue");
        assertThat(ml.run(1, "set", "album.title=x", "--where", "title=a").err())
                .contains("Blue", "offline");
        assertThat(roots()).containsExactly("Blue|false|5");
        assertThat(keys("online:no")).hasSize(5);
    }

    @Test
    void pruningAnEmptyMountPointRemovesNothing() throws IOException {
        move("music", "shelf");
        Files.createDirectory(ml.root());
        ml.run(1, "scan", "music", "--prune");
        assertThat(keys()).hasSize(5);
    }

    @Test
    void rootsFindAndShowSayWhichDiskToFetch() {
        assertThat(ml.run("roots").out()).contains("Blue", "online", "2020-03-04");
        assertThat(ml.run("find").out()).doesNotContain("Blue");
        move("music", "shelf");
        ml.run("scan");
        assertThat(ml.run("roots").out()).contains("Blue", "offline", "2020-03-04");
        assertThat(ml.run("find").out()).contains("Offline on", "Blue");
        assertThat(ml.run("find", "--tracks").out()).contains("Offline on", "Blue");
        assertThat(ml.run("show", "title=a").out()).contains("Blue (offline)");
    }

    @Test
    void twoDisksTakeTurnsAtOnePath() {
        move("music", "blue");
        disk("music", "C/f", "C/g");
        assertThat(ml.run(1, "scan", "music").err()).contains("5 of the 5", "--prune", "--name");
        assertThat(roots()).containsExactly("Blue|false|5");
        ml.run("scan", "music", "--name", "Red");
        assertThat(roots()).containsExactly("Blue|false|5", "Red|true|2");
        move("music", "red");
        move("blue", "music");
        assertThat(changes(ml.json("scan"))).isEqualTo("0|0|0");
        assertThat(roots()).containsExactly("Blue|true|5", "Red|false|2");
    }

    @Test
    void losingMoreThanHalfTakesPrune() {
        move("music/A", "bin");
        ml.run(1, "scan");
        assertThat(keys()).hasSize(5);
        assertThat(changes(ml.json("scan", "--prune"))).isEqualTo("0|0|3");
    }

    @Test
    void aKnownDiskIsRecognisedAtANewPath() {
        Needs.changeTimes();
        move("music/B/e", "bin");
        move("music", "usb");
        assertThat(Json.row(ml.json("scan", "usb"), "added", "removed", "filesRead"))
                .isEqualTo("0|1|0");
        assertThat(Json.rows(ml.json("roots"), "name", "path")).containsExactly("Blue|" + at("usb"));
    }

    @Test
    void twoDisksMaySwapPaths() {
        disk("red", "C/f", "C/g");
        ml.run("scan", "red");
        move("music", "hand");
        move("red", "music");
        move("hand", "red");
        assertThat(changes(ml.json("scan"))).isEqualTo("0|0|0");
        assertThat(Json.rows(ml.json("roots"), "name", "path"))
                .containsExactly("Blue|" + at("red"), "red|" + at("music"));
    }

    @Test
    void aWholeCopyReplacesADiskThatIsGone() throws IOException {
        copy("music", "bigger");
        move("music", "bin");
        ml.run("scan", "bigger");
        assertThat(roots()).containsExactly("Blue|true|5");
    }

    @Test
    void aCopyOfPartOfAShelvedDiskIsAnotherDisk() throws IOException {
        copy("music/A", "phone/A");
        move("music", "shelf");
        ml.run("scan", "phone");
        assertThat(roots()).containsExactly("Blue|false|5", "phone|true|3");
    }

    @Test
    void aNamedBackupTakesTurnsWithItsOriginal() throws IOException {
        move("music", "blue");
        copy("blue", "music");
        move("music/B/e", "bin");
        ml.run("scan", "music", "--name", "Backup");
        move("music", "backup");
        move("blue", "music");
        ml.at(Instant.parse("2024-01-02T00:00:00Z"));
        assertThat(changes(scan())).isEqualTo("0|0|0");
        assertThat(roots()).containsExactly("Blue|true|5", "Backup|false|4");
    }

    @Test
    void aBackupExcusesNoMassRemoval() throws IOException {
        copy("music", "backup");
        ml.run("scan", "backup");
        ml.at(Instant.parse("2024-01-02T00:00:00Z")).run("scan");
        move("music/A", "bin");
        assertThat(ml.run(1, "scan").err()).contains("3 of the 5");
        assertThat(roots()).containsExactly("Blue|false|5", "backup|true|5");
    }

    @Test
    void undoWaitsWhileABackupIsInTheDisksPlace() throws IOException {
        copy("music", "backup");
        ml.run("set", "album.title=New", "--where", "title=a");
        move("music", "blue");
        move("backup", "music");
        assertThat(ml.run(1, "undo").err()).contains("another disk", "undo --discard");
        move("music", "backup");
        move("blue", "music");
        ml.run("undo");
        assertThat(ml.path("A/a/album.ini")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"not mounted.txt", ".Trash-1000/info"})
    void pruningAMountPointWithLeftoversRemovesNothing(String leftover) {
        move("music", "shelf");
        ml.write(leftover, "");
        assertThat(ml.run("scan", "--prune").err()).contains("Blue", "offline");
        ml.run(1, "scan", "music", "--prune");
        assertThat(keys()).hasSize(5);
    }

    @Test
    void pruneAloneKeepsADiskThatHasAnUnrelatedOneInItsPlace() {
        move("music", "shelf");
        disk("music", "C/f");
        assertThat(ml.run(1, "scan", "--prune").err()).contains("5 of the 5", "name that folder");
        assertThat(keys()).hasSize(5);
        assertThat(changes(ml.json("scan", "music", "--prune"))).isEqualTo("1|0|5");
    }

    @Test
    void pruneDoesNotGuessAmongDisksThatTakeTurns() {
        move("music", "blue");
        disk("music", "C/f", "C/g");
        ml.run("scan", "music", "--name", "Red");
        move("music/C", "bin");
        disk("music", "D/h");
        assertThat(ml.run(1, "scan", "music", "--prune").err()).contains("\"Blue\" or \"Red\"", "--name");
        ml.run("scan", "music", "--prune", "--name", "Red");
        assertThat(roots()).containsExactly("Blue|false|5", "Red|true|1");
    }

    @Test
    void aNameGivenTwiceDoesNotReplaceAShelvedDisk() {
        disk("stick", "C/f");
        ml.run("scan", "stick", "--name", "Red");
        move("stick", "shelf");
        disk("card", "D/g");
        assertThat(ml.run(1, "scan", "card", "--name", "Red").err()).contains("a new name");
        assertThat(keys()).contains("f");
    }

    @Test
    void anOlderBackupAtTheSamePathRemovesNothing() throws IOException {
        Needs.changeTimes();
        move("music", "blue");
        copy("blue", "music");
        move("music/B/e", "bin");
        assertThat(ml.run(1, "scan").err()).contains("a copy of \"Blue\" without 1 of its albums", "--name");
        assertThat(keys()).hasSize(5);
        ml.run("scan", "music", "--name", "Blue");
        assertThat(roots()).containsExactly("Blue|true|4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"A/a/2.flac", "A/a/album.ini"})
    void aBackupThatLacksATrackOrAnIniFileIsAnotherDisk(String newer) throws IOException {
        copy("music", "backup");
        if (newer.endsWith(".ini")) {
            ml.write(newer, "album.option[NFT] = yes\n");
        } else {
            flac(newer, 9);
        }
        scan();
        move("music", "shelf");
        ml.run("scan", "backup");
        assertThat(roots()).containsExactly("Blue|false|5", "backup|true|5");
    }

    @Test
    void aDiskIsRenamedWhileOfflineButNotToATakenName() {
        disk("red", "C/f");
        ml.run("scan", "red");
        move("music", "shelf");
        assertThat(Json.rows(ml.json("roots", "blue", "--name", "Navy"), "name", "albums"))
                .containsExactly("Navy|5");
        assertThat(ml.run(1, "roots", "Navy", "--name", "RED").err()).contains("already called \"red\"");
        ml.run(2, "roots", "--name", "Green");
        assertThat(roots()).containsExactly("Navy|false|5", "red|true|1");
    }
}
