package musiclist.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import musiclist.testing.Programs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Writes for which there is no room, and folders that the system keeps closed. */
class RefusedAccessIT extends ProcessFixture {
    @BeforeEach
    void scanThreeAlbums() {
        disk("music", "A/a", "A/b", "B/c");
        scan();
    }

    @Test
    void noRoomForTheCatalogLeavesTheOldOne() throws IOException {
        disk("music", numbered("C", 200));
        Map<String, String> before = contents(ml.home().resolve("catalog"));
        assertThat(finish(1, start(roomFor(4096), "scan"))).contains("cannot write the catalog");
        assertThat(contents(ml.home().resolve("catalog"))).isEqualTo(before);
        assertThat(changes(scan())).isEqualTo("200|0|0");
    }

    @Test
    void aCatalogFileThatMayNotBeReadIsRepairedOnce() throws IOException {
        Programs.run(ml.home(), "chmod", "000", "catalog/manifest");
        assertThat(finish(0, start(Programs.withoutPrivileges(ml.folder()), "find")))
                .containsOnlyOnce("repaired");
        assertThat(finish(0, start(Programs.withoutPrivileges(ml.folder()), "find")))
                .doesNotContain("warning");
    }

    @Test
    void aRepairThatFailsIsReportedOnce() throws IOException {
        Files.delete(ml.home().resolve("catalog/manifest"));
        Programs.run(ml.home(), "chmod", "a-w", "catalog");
        assertThat(finish(1, start(Programs.withoutPrivileges(ml.folder()), "scan")))
                .containsOnlyOnce("cannot repair");
        Programs.run(ml.home(), "chmod", "u+w", "catalog");
        assertThat(keys()).containsExactly("a", "b", "c");
    }

    @Test
    void noRoomForTheJournalLeavesTheFileAlone() throws IOException {
        ml.write("A/a/album.ini", "album.notes[] = " + "x".repeat(50_000) + "\n");
        Map<String, String> before = contents(ml.root());
        assertThat(finish(1, start(roomFor(20_000), "unset", "album.notes", "--where", "title=a")))
                .contains("cannot record the change");
        assertThat(contents(ml.root())).isEqualTo(before);
        assertThat(ml.json("undo", "--list")).isEmpty();
    }

    @Test
    void noRoomForAnIniLeavesTheOldOne() throws IOException {
        ml.write("A/a/album.ini", "; mine\n");
        Map<String, String> before = contents(ml.root());
        assertThat(finish(
                        1, start(roomFor(20_000), "set", "album.notes[]=" + "x".repeat(50_000), "--where", "title=a")))
                .contains("cannot write", "album.ini");
        assertThat(contents(ml.root())).isEqualTo(before);
        assertThat(ml.json("undo", "--list")).isEmpty();
    }

    @Test
    void anUndoWithoutRoomCanBeTriedAgain() throws IOException {
        String old = "album.notes[] = " + "x".repeat(50_000) + "\n";
        ml.write("A/a/album.ini", old);
        ml.run("unset", "album.notes", "--where", "title=a");
        Map<String, String> changed = contents(ml.root());
        assertThat(finish(1, start(roomFor(20_000), "undo"))).contains("cannot restore");
        assertThat(contents(ml.root())).isEqualTo(changed);
        ml.run("undo");
        assertThat(ml.read("A/a/album.ini")).isEqualTo(old);
    }

    @Test
    void aReadOnlyRootIsScannedAndNotChanged() throws IOException {
        disk("music", "B/d");
        Map<String, String> before = contents(ml.root());
        Programs.run(ml.folder(), "chmod", "-R", "a-w", "music");
        assertThat(finish(0, start(Programs.withoutPrivileges(ml.folder()), "scan")))
                .contains("1 added");
        assertThat(finish(
                        1,
                        start(Programs.withoutPrivileges(ml.folder()), "set", "album.title=x", "--where", "title=a")))
                .contains("album.ini", "read-only");
        assertThat(contents(ml.root())).isEqualTo(before);
        assertThat(ml.json("undo", "--list")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "music,000,offline",
        "music/A,000,permission denied",
        "music/A,444,permission denied",
        "music/A/a,000,permission denied"
    })
    void aFolderThatCannotBeListedKeepsWhatWasKnown(String folder, String mode, String said) throws IOException {
        List<String> before = albums("key", "tracks");
        Programs.run(ml.folder(), "chmod", mode, folder);
        assertThat(finish(0, start(Programs.withoutPrivileges(ml.folder()), "scan", "--prune")))
                .contains(said);
        assertThat(albums("key", "tracks")).isEqualTo(before);
    }

    private static List<String> roomFor(int bytes) {
        return List.of(Programs.require("prlimit").toString(), "--fsize=" + bytes);
    }
}
