package musiclist.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import musiclist.testing.Json;
import musiclist.testing.LibraryFixture;
import musiclist.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FolderShapesTest extends LibraryFixture {
    @Test
    void discFoldersBelongToTheirAlbum() {
        tracks(
                "A/x/Disc 10/01 c.flac",
                "A/x/(CD1) Early/01 a.flac",
                "A/x/Set 2/01 b.flac",
                "A/y/y (Disc 1)/1.flac",
                "A/y/y (Disc 2)/1.flac");
        scan();
        assertThat(albums("key")).containsExactly("x", "y");
        assertThat(allTracks("disc", "key"))
                .startsWith("1|(CD1) Early/01 a.flac", "2|Set 2/01 b.flac", "10|Disc 10/01 c.flac");
    }

    @Test
    void firstDiscsOfSeveralShowsAreNotOneAlbum() {
        tracks("A/Live/Leeds Disc 1/1.flac", "A/Live/York Disc 1/1.flac");
        scan();
        assertThat(albums("key")).containsExactly("Live/Leeds Disc 1", "Live/York Disc 1");
    }

    @Test
    void anIniInADiscsFolderIsReported() {
        tracks("A/x/CD1/1.flac");
        ml.write("A/x/CD1/album.ini", "album.option[NFT]=yes");
        assertThat(ml.run("scan", "music").err()).contains("CD1/album.ini: is not read");
    }

    @Test
    void aGroupingFolderIsNoAlbumButLendsItsOptions() {
        tracks("A/Live [AUD]/1977, Leeds/1.flac", "A/x/1.flac", "A/x/Bonus/1.flac");
        ml.folders("A/Live [AUD]/1978, Tape", "A/Live [AUD]/Artwork", "A/x/Scans");
        scan();
        assertThat(albums("key", "title", "options"))
                .containsExactly(
                        "Live [AUD]/1977, Leeds|Leeds|{AUD:true}",
                        "Live [AUD]/1978, Tape|Tape|{AUD:true}",
                        "x|x|{}",
                        "x/Bonus|Bonus|{}");
    }

    @ParameterizedTest
    @CsvSource({"FLAC, 1977|Leeds", "mp3 (320), 1977|Leeds", "flac 24-96, 1977|Leeds", "Waves, -|Waves"})
    void aFolderNamedAfterAFormatTakesTheNameAroundIt(String folder, String expected) {
        tracks("A/1977, Leeds/" + folder + "/1.flac");
        scan();
        assertThat(albums("date", "title")).containsExactly(expected);
    }

    @Test
    void looseTracksFormAnAlbumAlsoInTheRoot() {
        tracks("A/single.flac", "A/x/1.flac", "stray.flac");
        assertThat(ml.run("scan", "music").err()).isEmpty();
        assertThat(albums("filedUnder", "key", "title"))
                .containsExactly("A|.|Loose tracks", "A|x|x", "Unknown Artist|.|Loose tracks");
    }

    @Test
    void skipsAreCountedAndNamedOnRequest() {
        tracks("A/x/1.flac", "A/x/._1.flac", "A/x/@eaDir/1.flac", "A/_new/1.flac", ".hidden/x/1.flac", "$bin/x/1.flac");
        assertThat(Json.row(scan(), "albums", "tracks", "skipped", "problems")).isEqualTo("1|1|5|0");
        assertThat(ml.run("scan", "--verbose").err()).contains("._1.flac", "@eaDir", "_new", ".hidden", "$bin");
    }

    @Test
    void linksAreFollowedLoopsEndAndAFolderCountsOnce() throws IOException {
        Needs.symbolicLinks();
        tracks("A/x/1.flac", "../elsewhere/y/1.flac");
        Files.createSymbolicLink(ml.path("A/again"), ml.path("A/x"));
        Files.createSymbolicLink(ml.path("A/x/loop"), ml.root());
        Files.createSymbolicLink(ml.path("B"), ml.folder().resolve("elsewhere"));
        Files.createSymbolicLink(ml.path("C"), ml.folder().resolve("elsewhere"));
        Files.createSymbolicLink(ml.path("B/y/up"), ml.folder().resolve("elsewhere"));
        scan();
        assertThat(albums("artistKey", "key")).containsExactly("A|x", "B|y");
    }

    @Test
    void aDanglingLinkIsAProblemUnlessItIsASideFile() throws IOException {
        Needs.symbolicLinks();
        Files.createSymbolicLink(ml.path("A/x/01 Gone.flac"), Path.of("nowhere"));
        Files.createSymbolicLink(ml.path("A/x/cover.jpg"), Path.of("nowhere"));
        assertThat(Json.row(scan(), "problems", "skipped")).isEqualTo("1|1");
        assertThat(allTracks("title", "problem")).containsExactly("Gone|it is a link that leads nowhere");
    }

    @Test
    void anUnreadableFileStaysATrack() {
        ml.write("A/x/01 Broken.flac", "not audio");
        flac("A/x/02 b.flac", 1, "ALBUM=Tagged");
        assertThat(Json.row(scan(), "tracks", "problems")).isEqualTo("2|1");
        assertThat(allTracks("title", "format")).containsExactly("Broken|-", "b|FLAC");
        assertThat(albums("title")).containsExactly("Tagged");
    }

    @Test
    void namesInLatin1BytesWorkInEveryCommand() {
        String album = "Mot\uDCF6r/Caf\uDCE9";
        tracks(album + "/01 \uDCC9t\uDCE9.flac");
        scan();
        assertThat(allTracks("title")).containsExactly("Été");
        assertThat(ml.script("find cafe motor", "show 1", "set album.date=1999 artist.country=DE")
                        .out())
                .contains("Motör: Café");
        assertThat(ml.read(album + "/album.ini")).contains("1999");
        assertThat(ml.run("export", "text", "country:DE").out()).contains("Motör", "1999", "Café");
        ml.run("undo");
        ml.cd(ml.path(album)).env("EDITOR", "echo album.title=Edited >").run("edit");
        assertThat(albums("date", "title")).containsExactly("-|Edited");
        assertThat(Json.row(ml.json("scan"), "albums", "changed", "filesRead")).isEqualTo("1|0|0");
    }

    @Test
    void sidesAreDiscsAndCountOnThroughTheirRecords() {
        tracks("A/x/Side A/1 a.flac", "A/x/Side B/1 b.flac");
        tracks("A/y/LP1/Side B/1 c.flac", "A/y/LP2/Side A/1 d.flac", "A/y/LP2/Side D/1 e.flac");
        scan();
        assertThat(albums("key")).containsExactly("x", "y");
        assertThat(allTracks("disc", "title")).containsExactly("1|a", "2|b", "2|c", "3|d", "4|e");
    }

    @Test
    void discTagsOverwriteFoldersUnlessTheyWouldShuffleTheDiscs() {
        flac("A/x/CD1/1 a.flac", 1, "DISCNUMBER=1/1");
        flac("A/x/CD1/2 b.flac", 1, "DISCNUMBER=1/1");
        flac("A/x/CD2/1 c.flac", 1, "DISCNUMBER=1/1");
        flac("A/y/CD1/1 d.flac", 1, "DISCNUMBER=4");
        flac("A/y/CD2/1 e.flac", 1, "DISCNUMBER=3");
        scan();
        assertThat(allTracks("disc", "title")).containsExactly("1|a", "1|b", "2|c", "3|e", "4|d");
    }
}
