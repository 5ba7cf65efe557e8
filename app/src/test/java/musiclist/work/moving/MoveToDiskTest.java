package musiclist.work.moving;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import musiclist.testing.DiskImage;
import musiclist.testing.FileMd5;
import musiclist.testing.Json;
import musiclist.testing.Ml;
import musiclist.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoveToDiskTest extends MoveFixture {
    @Test
    void movesAnAlbumWithAllItsFilesAndUndoReturnsIt() throws IOException {
        tracks(SHOW + "/01 Slack Water.flac");
        ml.write(SHOW + "/Artwork/front.jpg", "picture");
        scanBoth();
        Map<String, String> before = tree(ml.root());

        JsonNode rows = move(0, "--to", "Shelf", "--json").json();

        assertThat(rows.get(0).get("path").asText())
                .isEqualTo(shelf().resolve(SHOW).toString());
        assertThat(rows.get(0).get("written").asBoolean()).isTrue();
        assertThat(tree(shelf())).containsAllEntriesOf(before).hasSize(3);
        assertThat(tree(ml.root())).isEmpty();
        assertThat(ml.run("move", "--to", "Shelf", "--where", "mill").out()).contains("Nothing to change.");
        ml.run("undo");
        assertThat(tree(ml.root())).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  G/Glass Ferry, The/1979, Low Tide | G/Glass Ferry, The
  glass ferry [NL]/1977/1977-01-02, Dock | glass ferry [NL]/1977
  Glass Ferry/1981/1981-01-02, Dock | Glass Ferry/1977
  Glass Ferry/1970s/1975-01-02, Dock | Glass Ferry/1970s
  Glass Ferry [CA]/1979, Low Tide | Glass Ferry [NL]
  N/Night Trams/1981, Depot | G/Glass Ferry [NL]
  Music/Night Trams/1981, Depot | Music/Glass Ferry [NL]
  Night Trams - 1981 - Depot | Glass Ferry [NL]
  """)
    void followsTheLayoutOfTheDisk(String there, String folder) {
        tracks(SHOW + "/01 Slack Water.flac", "Glass Ferry [NL]/1978, Stays/01 A.flac");
        scanBoth(there + "/01 Other.flac");

        ml.run("move", "--to", "shelf", "--where", "mill", "--yes");

        assertThat(shelf().resolve(folder).resolve("1977-05-08, Old Mill [AUD]"))
                .isDirectory();
        assertThat(Json.rows(ml.json("find", "mill"), "artist").get(0)).containsIgnoringCase("Glass Ferry");
    }

    @Test
    void keepsTheArtistOnADiskWithoutArtistsFolders() {
        tracks(SHOW + "/01 Slack Water.flac");
        ml.write("../shelf/ml.ini", "list.layout = album");
        scanBoth("Night Trams - Depot/01 A.flac");

        move(0, "--to", "Shelf");

        assertThat(ml.read("../shelf/1977-05-08, Old Mill [AUD]/album.ini")).contains("album.artist = \"Glass Ferry\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  Glass Ferry [NFT]/1977, Mill | NFT] = "yes"
  Glass Ferry [NFT=2999-06-01]/1977, Mill | NFT] = "2999-06-01"
  Bootlegs (hidden)/Glass Ferry [NL]/1977, Mill | HIDDEN] = "yes"
  Glass Ferry/1977, Mill | NFT] = "yes"
  """)
    void keepsAMarkOfAnOuterFolderInForce(String album, String line) {
        tracks(album + "/01 Slack Water.flac");
        if (album.startsWith("Glass Ferry/")) {
            ml.write("Glass Ferry/artist.ini", "nft = yes");
        }
        scanBoth("Glass Ferry/1979, Low Tide/01 A.flac");

        move(0, "--to", "Shelf");

        assertThat(ml.read("../shelf/Glass Ferry/1977, Mill/album.ini")).contains(line);
        assertThat(ml.run("export", "csv", "--trade").out())
                .contains("Low Tide")
                .doesNotContain("Mill");
    }

    @Test
    void warnsIfTheNewPlaceWithholdsTheAlbum() {
        tracks(SHOW + "/01 A.flac");
        scanBoth("Glass Ferry [NFT]/1979, Low Tide/01 A.flac");

        assertThat(move(0, "--to", "Shelf").err()).contains("--trade will withhold it");
    }

    @Test
    void keepsWhatOnlyTheOldFoldersSaid() {
        tracks(
                "Glass Ferry [NL] [SBD]/1977/05-08 Old Mill/01 A.flac",
                "Glass Ferry [NL] [SBD]/1977/1977-06-01, Dock/01 B.flac");
        scanBoth("Glass Ferry/1979, Low Tide/01 A.flac");

        move(0, "--to", "Shelf");

        assertThat(Json.rows(ml.json("find", "mill", "--option", "SBD"), "date"))
                .containsExactly("1977-05-08");
        assertThat(shelf().resolve("Glass Ferry/05-08 Old Mill")).isDirectory();
        assertThat(ml.read("../shelf/Glass Ferry/artist.ini")).contains("NL");
    }

    @Test
    void givesANewArtistsFolderTheFactsOfTheOldOne() {
        tracks("GF/1977, Mill/01 A.flac");
        ml.write("GF/artist.ini", "artist.name = Glass Ferry\nartist.notes[] = From Delft\n");
        scanBoth();

        move(0, "--to", "Shelf");

        assertThat(ml.read("../shelf/GF/artist.ini")).contains("Glass Ferry", "From Delft");
    }

    @Test
    void movesLooseTracksAndArchives() throws IOException {
        tracks("Glass Ferry/Single.flac");
        ml.write("Sea Wall/1980-01-02 Pier.part1.rar", "one");
        ml.write("Sea Wall/1980-01-02 Pier.part2.rar", "two");
        ml.write("Sea Wall/1980-01-02 Pier.part1.rar.ini", "album.taper = Ada");
        tracks("Sea Wall/1982, Dock/01 A.flac");
        scanBoth();

        move(0, "--to", "Shelf", "--tidy");

        assertThat(tree(ml.root())).isEmpty();
        assertThat(tree(shelf()))
                .containsKeys(
                        "Glass Ferry/Single.flac",
                        "Sea Wall/1980-01-02, Pier.part1.rar",
                        "Sea Wall/1980-01-02, Pier.part2.rar",
                        "Sea Wall/1980-01-02, Pier.part1.rar.ini");
    }

    @Test
    void namesEachAlbumThatCannotMoveAndMovesTheRest() throws IOException {
        Needs.symbolicLinks();
        tracks(
                "Band/1970, Free/1.flac",
                "Band/1971, Taken/1.flac",
                "Band/1972, Changed/1.flac",
                "Band/1973, Linked/1.flac",
                "Band/1974, Outer/1.flac");
        tracks("Band/1974, Outer/Bonus/1.flac");
        Files.createSymbolicLink(ml.path("Band/1973, Linked/2.flac"), Path.of("../1970, Free/1.flac"));
        scanBoth("Band/1971, TAKEN/1.flac");
        tracks("Band/1972, Changed/2.flac");

        Ml.Result result =
                ml.run(1, "move", "--to", "Shelf", "--where", "root:music NOT title:bonus", "--yes", "--json");

        assertThat(result.err())
                .contains(
                        "1971, TAKEN exists already",
                        "changed since the last scan",
                        "is a link",
                        "other albums lie in its folder",
                        "4 albums cannot");
        assertThat(Json.rows(result.json(), "written")).containsExactly("true", "false", "false", "false", "false");
    }

    @Test
    void refusesAWrongTargetAndAShelvedAlbum() throws IOException {
        tracks(SHOW + "/01 A.flac", "../one/1990-01-01, Dock/01 A.flac");
        scanBoth();
        ml.run("scan", "one/1990-01-01, Dock", "--name", "One");
        Files.move(shelf(), ml.folder().resolve("away"));

        assertThat(move(1, "--to", "Shelf").err()).contains("is offline");
        assertThat(move(1, "--to", "music/Glass Ferry [NL]").err()).contains("there is no root");
        assertThat(move(1, "--to", "One").err()).contains("is one album");
        assertThat(ml.run(1, "move", "--to", "music", "--where", "depot", "--yes")
                        .err())
                .contains("which is offline");
        assertThat(move(2).err()).contains("say what to do");
    }

    @Test
    void writesNothingWithoutAYes() {
        tracks(SHOW + "/01 A.flac");
        scanBoth();

        assertThat(ml.run("move", "--to", "Shelf", "--where", "mill", "--dry-run")
                        .out())
                .contains("-> " + shelf().resolve(SHOW));
        assertThat(Json.rows(
                        ml.run(1, "move", "--to", "Shelf", "--where", "mill", "--json")
                                .json(),
                        "written"))
                .containsExactly("false");
        ml.onTerminal(80, "n");
        ml.run("move", "--to", "Shelf", "--where", "mill");

        assertThat(shelf().resolve(SHOW)).doesNotExist();
    }

    @Test
    void jsonTellsWhichAlbumsArrivedBeforeAFailure() throws IOException {
        tracks("Band/1970, First/1.flac", "Crew/1971, Second/1.flac");
        scanBoth();
        // Nothing can be written where a folder has the name of the file.
        ml.folders("Crew/1971, Second/album.ini");
        Files.move(ml.path("Crew"), ml.path("Crew [NFT]"));
        tracks("../shelf/Crew/1960, Other/1.flac");
        scanBoth();

        JsonNode rows = move(1, "--to", "Shelf", "--json").json();

        assertThat(rows)
                .hasSize(2)
                .allSatisfy(row -> assertThat(row.get("written").asBoolean())
                        .isEqualTo(!Files.exists(Path.of(row.get("from").asText()))));
    }

    @Test
    void changesOnlyTheNamesThatExfatRefuses() throws IOException {
        Path track = flac("Band/1977, Why?/01 Who: Me.flac", 1);
        ml.write("Band/1977, Why?/_old/who?.txt", "Ada");
        ml.write("Band/1977, Why?/a.md5", FileMd5.of(track) + " *01 Who: Me.flac\n");
        try (DiskImage image = DiskImage.formatted(ml.folder().resolve("image"), DiskImage.Format.EXFAT)) {
            image.plugIn(shelf());
            scanBoth();

            move(0, "--to", "Shelf");

            assertThat(ml.read("../shelf/Band/1977, Why_/a.md5")).endsWith("*01 Who_ Me.flac\n");
            assertThat(shelf().resolve("Band/1977, Why_/_old/who_.txt")).hasContent("Ada");
            assertThat(albums("title")).contains("Why?");
            assertThat(allTracks("title")).contains("Who: Me");
        }
    }
}
