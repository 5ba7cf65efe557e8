package musiclist.work.importing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import musiclist.testing.FakeTty;
import musiclist.testing.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImportTest extends ImportFixture {
    @Test
    void movesAShowToItsArtistAndUndoReturnsIt() throws IOException {
        Path source = download(SHOW, 3, 4);
        Map<String, String> files = tree(source);

        JsonNode row = importing(0, "Downloads/" + SHOW, "--move").get(0);

        assertThat(row.get("path").asText()).isEqualTo(filed(SHOW).toString());
        assertThat(row.get("otherSources").get(0).asText())
                .isEqualTo(ml.root().resolve(MINE).toString());
        assertThat(row.get("written").asBoolean()).isTrue();
        assertThat(tree(filed(SHOW))).isEqualTo(files);
        assertThat(source).doesNotExist();
        assertThat(ml.json("find", "verified:ok")).hasSize(1);
        ml.run("undo");
        assertThat(tree(source)).isEqualTo(files);
        assertThat(ml.json("find")).hasSize(1);
    }

    @Test
    void writesNothingWithoutAYes() throws IOException {
        download(SHOW, 3);

        assertThat(ml.run("import", "Downloads", "--to", "music", "--dry-run").out())
                .contains(
                        "Glass Ferry, 1977-05-08",
                        "AUD",
                        "FLAC 16/44.1, 1 track",
                        "show.md5",
                        "another source: " + MINE,
                        ARTIST + "/" + SHOW);
        assertThat(ml.run(1, "import", "Downloads", "--to", "music").err()).contains("add --yes");
        ml.onTerminal(80, "n");
        ml.run("import", "Downloads", "--to", "music");
        assertThat(filed(SHOW)).doesNotExist();
    }

    @Test
    void oneBadDownloadStopsNoOtherAndOnlyImportedFoldersLeave() throws IOException {
        download(SHOW, 3);
        download("gf1977-05-08.have", 2);
        Files.delete(download("gf1977-05-08.short", 4, 5).resolve("d1t02.flac"));
        Files.writeString(download("gf1977-05-08.unfinished", 6).resolve("d1t02.flac.part"), "x");
        ml.write("../Downloads/begun/01.flac.!qB", "x");
        ml.write("../Downloads/broken.zip", "PK\003\004 and no more");
        ml.write("../Downloads/packed.rar", "Rar!\032\007\000 and more");
        ml.write("../Downloads/taxes/2020.pdf", "x");
        ml.write("../Downloads/Film (2019)/film.mkv", "x");
        zip(downloads().resolve("taxes"), "Downloads/taxes.zip");

        JsonNode rows = importing(1, "Downloads", "--move");

        assertThat(statuses(rows))
                .containsExactlyInAnyOrder(
                        SHOW + ": imported",
                        "gf1977-05-08.have: have",
                        "gf1977-05-08.short: damaged",
                        "gf1977-05-08.unfinished: damaged",
                        "begun: damaged",
                        "broken.zip: damaged",
                        "packed.rar: unknown");
        assertThat(downloads().toFile().list()).hasSize(9).doesNotContain(SHOW);
        assertThat(ml.json("find")).hasSize(2);
    }

    @Test
    void namesTheShelvedDiskThatHasTheRecording() throws IOException {
        Files.copy(download(SHOW, 3).resolve("d1t01.flac"), ml.path("../shelf/Glass Ferry/1977-05-08, Mill/1.flac"));
        ml.run("scan", "shelf", "--name", "Blue");
        Files.move(ml.folder().resolve("shelf"), ml.folder().resolve("away"));

        assertThat(ml.run("import", "Downloads", "--to", "music").out())
                .contains("this recording: Glass Ferry/1977-05-08, Mill, on Blue (offline)");
        assertThat(filed(SHOW)).doesNotExist();
    }

    @Test
    void aCopyThatIsDamagedPartialOrDeletedIsNotHavingIt() throws IOException {
        Path source = download(SHOW, 3, 4);
        Files.copy(source.resolve("d1t01.flac"), ml.path(ARTIST + "/1977-05-08, Part/1.flac"));
        for (String name : List.of("Damaged", "Deleted")) {
            Files.copy(source.resolve("d1t01.flac"), ml.path(ARTIST + "/1977-05-08, " + name + "/1.flac"));
            Files.copy(source.resolve("d1t02.flac"), ml.path(ARTIST + "/1977-05-08, " + name + "/2.flac"));
        }
        byte[] bytes = Files.readAllBytes(source.resolve("d1t02.flac"));
        bytes[bytes.length - 20] ^= 1;
        ml.write(ARTIST + "/1977-05-08, Damaged/2.flac", bytes);
        scan();
        ml.run(1, "verify");
        Files.delete(ml.path(ARTIST + "/1977-05-08, Deleted/2.flac"));

        assertThat(statuses(importing(0, "Downloads"))).containsExactly(SHOW + ": imported");
    }

    @Test
    void ofTwoDownloadsOfOneRecordingOrForOnePlaceOneIsImported() throws IOException {
        download("a/" + SHOW, 3, 4);
        download("b/" + SHOW, 5);
        download("c/gf1977-05-08.again", 3, 4);

        assertThat(statuses(importing(1, "Downloads")))
                .containsExactly(SHOW + ": imported", SHOW + ": exists", "gf1977-05-08.again: have");
        assertThat(statuses(importing(1, "Downloads/b/" + SHOW))).containsExactly(SHOW + ": exists");
        assertThat(tree(filed(SHOW))).isEqualTo(tree(downloads().resolve("a/" + SHOW)));
    }

    @Test
    void asksForAnUnknownArtistAndSuggestsOneOfTheLibrary() {
        flac("../Downloads/1980-01-01 Quay/1.flac", 3);
        flac("../Downloads/1980-01-02 Pier/1.flac", 4);
        assertThat(statuses(importing(1, "Downloads")))
                .containsExactly("1980-01-01 Quay: unknown", "1980-01-02 Pier: unknown");

        FakeTty tty = ml.onTerminal(100, "glas fery", "y", "", "y");
        ml.run(1, "import", "Downloads", "--to", "music");

        assertThat(tty.questions().get(1)).contains("Did you mean Glass Ferry?");
        assertThat(filed("1980-01-01 Quay")).isDirectory();
        assertThat(filed("1980-01-02 Pier")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"The Night Trams", "Live", "AC/DC"})
    void theNamedArtistOutlastsTagsAndScans(String artist) {
        flac("../Downloads/1980-01-01 Quay/1.flac", 3, "ARTIST=Some Taper");

        importing(0, "Downloads/1980-01-01 Quay", "--artist", artist);
        scan();

        assertThat(Json.rows(ml.json("find", "quay"), "artist")).containsExactly(artist);
        assertThat(Json.rows(ml.json("find", "--artists"), "name")).containsExactlyInAnyOrder("Glass Ferry", artist);
    }

    @Test
    void refusesPathsThatAreNoDownloads() {
        ml.write("../papers/letter.txt", "x");

        assertThat(ml.run(1, "import", "papers", "--to", "music").err()).contains("there is no audio in");
        assertThat(ml.run(1, "import", "papers/letter.txt", "--to", "music").err())
                .contains("not a folder, an archive or an audio file");
        assertThat(ml.run(1, "import", "nowhere", "--to", "music").err()).contains("no such file");
        assertThat(ml.run(1, "import", "music/" + MINE, "--to", "music").err()).contains("already on the disk");
        assertThat(ml.run(1, "import", ".", "--to", "music").err()).contains("holds the root");
        assertThat(ml.run(2, "import", "papers").err()).contains("--to ROOT");
    }

    @Test
    void takesAShowFromAFolderOfTheRootThatScansPassOver() throws IOException {
        Files.move(download(SHOW, 3), ml.path("_incoming/" + SHOW));

        assertThat(statuses(importing(0, "music/_incoming", "--move"))).containsExactly(SHOW + ": imported");
        assertThat(ml.json("find")).hasSize(2);
    }

    @Test
    void theJsonOfARunThatStopsSaysWhatWasWritten() throws IOException {
        download(SHOW, 3);
        Path archive = zip(download("../packing", 4), "Downloads/gf1977-05-08.later.zip");
        ml.onTerminal(80, "y").whileAsking(() -> ml.write("../Downloads/" + archive.getFileName(), "changed"));

        JsonNode rows =
                ml.run(1, "import", "Downloads", "--to", "music", "--json").json();

        assertThat(Json.rows(rows, "written")).containsExactly("true", "false");
        assertThat(rows.get(1).get("detail").asText()).contains("not imported");
        assertThat(filed(SHOW)).isDirectory();
        assertThat(filed("gf1977-05-08.later")).doesNotExist();
    }

    @Test
    void controlCAtTheQuestionWritesNothing() throws IOException {
        download(SHOW, 3);
        ml.onTerminal(80, "y").whileAsking(ml::interrupt);

        ml.run(130, "import", "Downloads", "--to", "music", "--move");

        assertThat(filed(SHOW)).doesNotExist();
        assertThat(downloads().resolve(SHOW)).isDirectory();
    }

    @Test
    void otherAudioThanTheMd5NamesIsDamage() throws IOException {
        download(SHOW, 3);
        flac("../Downloads/" + SHOW + "/d1t01.flac", 5);

        assertThat(importing(1, "Downloads").get(0).get("detail").asText())
                .contains("d1t01.flac is corrupt", "show.md5");
    }
}
