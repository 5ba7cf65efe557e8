package musiclist.folder.outside;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DupesPathTest extends OutsideFixture {
    @Test
    void findsThisRecordingOnAShelvedDisk() throws IOException {
        scanOneShow();
        Files.move(ml.root(), ml.folder().resolve("shelf"));
        download("Downloads/whatever/track.flac", 2);

        assertThat(ml.run("dupes", "./Downloads").out())
                .contains("You have this recording.", "music (offline)", MINE, "You have 1 of 1 album");
        JsonNode group = ml.json("dupes", "Downloads/whatever").get(0);
        assertThat(group.get("kind").asText()).isEqualTo("audio");
        assertThat(group.get("disks").toString()).isEqualTo("[null,\"music\"]");
        assertThat(group.get("albums").get(0).asText())
                .isEqualTo(ml.path("../Downloads/whatever").toString());
    }

    @Test
    void findsOtherSourcesByAPrefixThatOnlyTheCatalogKnows() throws IOException {
        scanOneShow();
        download(SHOW + "/01.flac", 3);

        assertThat(ml.run("dupes", SHOW).out())
                .contains("You do not have this recording. You have 1 other source of that night.", MINE);
        zip("gf1977-05-08.zip", SHOW, "");
        JsonNode group = ml.json("dupes", "./gf1977-05-08.zip").get(0);
        assertThat(group.get("kind").asText()).isEqualTo("show");
        assertThat(group.get("albums").get(0).asText())
                .isEqualTo(ml.path("../gf1977-05-08.zip").toString());
    }

    @Test
    void aCopyOfMineThatIsDamagedDoesNotCount() throws IOException {
        cutShort(flac(MINE + "/01.flac", 2));
        scan();
        download(SHOW + "/01.flac", 2);

        assertThat(ml.run("dupes", SHOW).out()).contains("You do not have this recording.");
    }

    @Test
    void namesTheCopiesWithinAFolder() {
        download("Downloads/first/01.flac", 2);
        download("Downloads/second/01.flac", 2);

        assertThat(ml.run("dupes", "./Downloads").out()).containsPattern("copy .* Downloads/second");
    }

    @Test
    void aPathInARootStandsForItsAlbums() {
        flac("Other/Copy/01.flac", 2);
        scanOneShow();

        assertThat(ml.json("dupes", "music/Other")).hasSize(1).isEqualTo(ml.json("dupes", "artist:other"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Downloads | Downloads/1977-05-08, Old Mill [AUD] | Unknown Artist
            From Bob | From Bob/1977-05-08, Old Mill [AUD] | Unknown Artist
            new things | new things/1977-05-08, Old Mill [AUD] | Unknown Artist
            Downloads | Downloads/Some Folder | Unknown Artist
            Some Folder | Some Folder | Unknown Artist
            Downloads | Downloads/Paper Kites/1977-05-08, Old Mill | Paper Kites
            Paper Kites | Paper Kites/1977-05-08, Old Mill | Paper Kites
            Downloads | Downloads/Paper Kites - 1977-05-08 - Old Mill | Paper Kites
            Downloads | Downloads/glass ferry-old mill | Glass Ferry
            Downloads | Downloads/gf1980-01-02.sbd | Glass Ferry
            Glass Ferry/1980-01-02 Depot | Glass Ferry/1980-01-02 Depot | Glass Ferry
            """)
    void tellsTheArtist(String path, String album, String artist) {
        scanOneShow();
        download(album + "/01.flac", 3);

        JsonNode rows = ml.json("dupes", "--one-disk", "./" + path);

        assertThat(rows.findValuesAsText("artist")).containsExactly(artist);
        assertThat(rows.findValuesAsText("title")).doesNotContain("Loose tracks");
    }
}
