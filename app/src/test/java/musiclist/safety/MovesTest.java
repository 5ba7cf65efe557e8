package musiclist.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An album keeps its added date wherever it goes. */
class MovesTest extends ShelfFixture {
    private static final String OLD = "added:2020-01-01..2020-12-31";

    @BeforeEach
    void scanTwoDisksLongAgo() {
        disk("music", "A/a", "A/b", "A/c", "B/d", "B/e");
        disk("red", "C/f");
        ml.at(Instant.parse("2020-03-04T00:00:00Z")).run("scan", "music", "red");
        ml.at(Instant.parse("2024-01-01T00:00:00Z"));
    }

    @Test
    void renamesWithinARootAreNoRemovals() {
        move("music/A", "music/Z");
        move("music/B/d", "music/B/renamed");
        disk("music", "B/new");
        assertThat(changes(scan())).isEqualTo("1|4|0");
        assertThat(keys(OLD)).containsExactlyInAnyOrder("a", "b", "c", "renamed", "e", "f");
    }

    @ParameterizedTest
    @ValueSource(strings = {"music red", "red music", "both"})
    void betweenRootsInAnyOrderOfScanning(String order) throws IOException {
        copy("music/B/d", "red/C/d");
        move("music/B/d", "bin");
        for (String root : order.split(" ", -1)) {
            ml.run(root.equals("both") ? new String[] {"scan"} : new String[] {"scan", root});
        }
        assertThat(roots()).containsExactly("music|true|4", "red|true|2");
        assertThat(keys(OLD)).hasSize(6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"red", "green"})
    void mostOfARootMayMoveToAKnownOrANewOne(String other) {
        move("music/A", other + "/A");
        ml.run("scan", other);
        assertThat(keys()).contains("d", "e");
        ml.run("scan", "music");
        assertThat(roots()).contains("music|true|2");
        assertThat(keys(OLD)).containsExactlyInAnyOrder("a", "b", "c", "d", "e", "f");
    }

    @Test
    void aRootWithinARootCountsOnceAndGoesOfflineAlone() throws IOException {
        disk("music/usb", "D/g", "D/h");
        ml.run("scan", "music");
        ml.run("scan", "music/usb", "--name", "Inner", "--title", "Stick");
        assertThat(ml.run("export", "text", "title=g").out()).startsWith("Stick");
        assertThat(ml.run("export", "text", "title=a").out()).startsWith("Music List");
        assertThat(roots()).containsExactly("music|true|5", "red|true|1", "Inner|true|2");
        move("music/usb", "shelf");
        Files.createDirectory(at("music/usb"));
        assertThat(changes(ml.json("scan"))).isEqualTo("0|0|0");
        assertThat(keys("online:no")).containsExactly("g", "h");
    }

    @Test
    void aRootAroundKnownRootsTakesNothingFromThem() {
        disk(".", "D/g");
        ml.run("scan", ".");
        assertThat(roots()).contains("music|true|5", "red|true|1");
        assertThat(keys()).containsOnlyOnce("a", "b", "c", "d", "e", "f", "g");
    }

    @Test
    void anAlbumRenamedToMakeRoomKeepsItsDateAndTheNewcomerIsNew() {
        move("music/A/a", "music/A/a old");
        disk("music", "A/a");
        scan();
        assertThat(keys(OLD)).containsExactlyInAnyOrder("a old", "b", "c", "d", "e", "f");
    }

    @Test
    void albumsThatSwapNamesTakeTheirDatesAlong() {
        disk("music", "A/new");
        scan();
        move("music/A/a", "hand");
        move("music/A/new", "music/A/a");
        move("hand", "music/A/new");
        scan();
        assertThat(keys(OLD)).contains("new").doesNotContain("a");
    }

    @Test
    void anAlbumThatGainsATrackIsNotNew() {
        tracks("A/a/2.flac");
        scan();
        assertThat(keys(OLD)).contains("a");
    }
}
