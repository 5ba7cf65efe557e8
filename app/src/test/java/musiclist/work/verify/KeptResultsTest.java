package musiclist.work.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import musiclist.testing.Json;
import musiclist.testing.Needs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeptResultsTest extends VerifyFixture {
    @BeforeEach
    void verifyAGoodAndABadAlbum() throws IOException {
        track("1.flac", 1);
        track("2.flac", 2);
        flac("Tern/Bad/1 Whole.flac", 3);
        flip(flac("Tern/Bad/2 Broken.flac", 4), 20);
        ml.folders("Tern/Tape").at(Instant.parse("2025-03-04T10:00:00Z"));
        scan();
        ml.run(1, "verify");
        ml.at(Instant.parse("2026-12-21T10:00:00Z"));
    }

    @Test
    void findTellsTheCorruptAndTheNeverChecked() {
        flac("Tern/New/1.flac", 5);
        scan();

        assertThat(titles("verified:ok")).containsExactly("Pier");
        assertThat(titles("verified:corrupt")).containsExactly("Bad");
        assertThat(titles("verified:never")).containsExactly("New");
        assertThat(titles("verified:2025-03-04")).containsExactly("Bad", "Pier");
        assertThat(titles("verified:1y")).isEmpty();
        assertThat(Json.rows(ml.json("find", "--tracks", "verified:corrupt"), "title"))
                .containsExactly("Broken");
        assertThat(ml.run(2, "find", "verified:fine").err()).contains("never");
    }

    @Test
    void showPrintsTheDateAndTheDamage() {
        assertThat(ml.run("show", "bad").out())
                .contains("2025-03-04", "1 ok, 1 corrupt", "2 Broken.flac corrupt: a frame");
        assertThat(Json.rows(ml.json("show", "bad").findValue("verified"), "key", "status"))
                .containsExactly("1 Whole.flac|ok", "2 Broken.flac|corrupt");
    }

    @Test
    void resultsFollowAMoveAndOutliveEditsAndRebuilds() throws IOException {
        Files.move(album(), ml.path("Skua/Cliff"));
        scan();
        ml.run("set", "album.date=1977", "--where", "cliff");
        ml.run("scan", "--rebuild");

        assertThat(titles("verified:ok")).containsExactly("Cliff");
    }

    @Test
    void okDoesNotOutliveAChangeThatKeepsSizeAndTime() throws IOException {
        Needs.changeTimes();
        Path file = ml.path(ALBUM + "2.flac");
        var time = Files.getLastModifiedTime(file);
        Files.setLastModifiedTime(flip(file, 20), time);
        scan();

        assertThat(titles("verified:ok")).isEmpty();
        assertThat(titles("verified:never")).containsExactly("Pier");
        assertThat(ml.run("show", "pier").out()).contains("1 ok; 1 file still to verify");
    }

    @ParameterizedTest
    @CsvSource({"60, false", "-345, false", "0, true", "-60, true"})
    void resultsOutliveAShiftOfTime(int minutes, boolean roundedAsOnFat) throws IOException {
        for (String name : List.of(ALBUM + "1.flac", ALBUM + "2.flac", "Tern/Bad/2 Broken.flac")) {
            Instant time = Files.getLastModifiedTime(ml.path(name)).toInstant().plusSeconds(minutes * 60L);
            Instant rounded = Instant.ofEpochSecond((time.getEpochSecond() + 2) & ~1);
            Files.setLastModifiedTime(ml.path(name), FileTime.from(roundedAsOnFat ? rounded : time));
        }
        scan();

        assertThat(titles("verified:ok")).containsExactly("Pier");
        assertThat(ml.run("show", "verified:corrupt").out()).doesNotContain("it has changed since");
    }

    @Test
    void resultsOutliveANewInodeButNotACopyToAnotherDisk() throws IOException {
        Path file = ml.path(ALBUM + "1.flac");
        Files.move(copyWithTime(file, ml.folder().resolve("copy")), file, StandardCopyOption.REPLACE_EXISTING);
        scan();
        assertThat(titles("verified:ok")).containsExactly("Pier");

        Needs.changeTimes();
        flac("../blue/Skua/Cliff/1.flac", 9);
        ml.run("scan", "blue");
        for (String name : List.of("1.flac", "2.flac")) {
            copyWithTime(album().resolve(name), ml.path("../blue/" + ALBUM + name));
            Files.delete(album().resolve(name));
        }
        Files.delete(album());
        ml.run("scan");
        assertThat(titles("verified:never")).contains("Pier");
    }

    private static Path copyWithTime(Path file, Path copy) throws IOException {
        return Files.setLastModifiedTime(Files.copy(file, copy), Files.getLastModifiedTime(file));
    }

    @Test
    void anyOtherNewTimeEndsAResult() throws IOException {
        Path file = ml.path(ALBUM + "1.flac");
        Files.setLastModifiedTime(
                file, FileTime.from(Files.getLastModifiedTime(file).toInstant().plusSeconds(100)));
        scan();

        assertThat(titles("verified:never")).containsExactly("Pier");
    }

    @Test
    void aNewFileEndsTheAlbumsOk() {
        track("3.flac", 1);
        scan();

        assertThat(titles("verified:ok")).isEmpty();
    }

    @Test
    void damageStaysUntilVerifyHasLookedAgain() {
        flac("Tern/Bad/2 Broken.flac", 4);
        scan();
        assertThat(ml.run("show", "verified:corrupt").out()).contains("it has changed since");

        assertThat(verify(0, "detail").get("Tern/Bad/2 Broken.flac")).endsWith("it was corrupt on 2025-03-04");
        assertThat(titles("verified:corrupt")).isEmpty();
    }
}
