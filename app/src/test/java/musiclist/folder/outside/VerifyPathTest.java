package musiclist.folder.outside;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import musiclist.testing.AudioFiles;
import musiclist.testing.DiskImage;
import musiclist.testing.Slashes;
import org.junit.jupiter.api.Test;

class VerifyPathTest extends OutsideFixture {
    @Test
    void aDownloadIsVerifiedWithNoCatalogAndLeavesNothing() throws Exception {
        Path track = download(SHOW + "/01.flac", 3);
        ml.write("../" + SHOW + "/show.md5", md5Line(track, "01.flac"));

        assertThat(verify(0, SHOW)).containsExactly(SHOW + "/01.flac ok");
        assertThat(ml.run("verify", SHOW).lines()).containsExactly("gf1977-05-08.aud.flac16: 1 ok", "1 file: 1 ok.");
        assertThat(ml.json("roots")).isEmpty();
        assertThat(ml.home().resolve("outside")).isEmptyDirectory();
        assertThat(track.getParent().toFile().list()).containsExactlyInAnyOrder("01.flac", "show.md5");
    }

    @Test
    void damageAndMissingFilesGiveStatusOne() throws Exception {
        Path track = download(SHOW + "/01.flac", 3);
        ml.write("../" + SHOW + "/show.md5", "1".repeat(32) + " *02.flac\n");
        cutShort(track);

        assertThat(verify(1, "./Downloads")).containsExactly(SHOW + "/01.flac corrupt", SHOW + "/02.flac missing");
    }

    @Test
    void checksumsAboveThePathDoNotCount() {
        download(SHOW + "/01.flac", 3);
        ml.write("../" + SHOW + ".md5", "1".repeat(32) + " *02.flac\n" + "2".repeat(32) + " *01.flac\n");

        assertThat(verify(0, SHOW)).containsExactly(SHOW + "/01.flac ok");
        assertThat(verify(1, "Downloads/")).contains(SHOW + "/02.flac missing");
    }

    @Test
    void anAudioFileIsComparedWithTheChecksumsOfItsShow() throws Exception {
        Path track = AudioFiles.mp3(ml.path("../" + SHOW + "/CD1/01.mp3"), 3);
        cutShort(download(SHOW + "/CD1/02.flac", 4));
        ml.write("../" + SHOW + "/show.md5", md5Line(track, "CD1/01.mp3") + "1".repeat(32) + " *CD1/03.mp3\n");

        assertThat(verify(0, SHOW + "/CD1/01.mp3")).containsExactly(SHOW + "/CD1/01.mp3 ok");
        assertThat(verify(1, SHOW + "/CD1/02.flac")).containsExactly(SHOW + "/CD1/02.flac corrupt");
    }

    @Test
    void aChecksumFileStandsForTheFilesThatItNames() throws Exception {
        Path track = download(SHOW + "/01.flac", 3);
        cutShort(download(SHOW + "/02.flac", 4));
        ml.write("../" + SHOW + "/a.md5", md5Line(track, "01.flac"));
        ml.write("../" + SHOW + "/b.md5", "1".repeat(32) + " *03.flac\n");
        ml.write("../Downloads/all.md5", md5Line(track, "gf1977-05-08.aud.flac16/01.flac"));
        ml.write("../Downloads/other.md5", "no checksum\n" + "1".repeat(32) + " *gone.iso\n");
        ml.write("../" + SHOW + "/info.txt", "Glass Ferry\n");

        assertThat(verify(0, SHOW + "/a.md5")).containsExactly(SHOW + "/01.flac ok");
        assertThat(verify(0, "Downloads/all.md5")).containsExactly(SHOW + "/01.flac ok");
        assertThat(verify(1, SHOW + "/b.md5")).contains(SHOW + "/03.flac missing");
        assertThat(ml.run(1, "verify", SHOW + "/info.txt").err()).contains("holds no checksum");
    }

    @Test
    void archivesAreNamedInPlaceOfTheTemporaryFolder() throws Exception {
        download(SHOW + "/01.flac", 3);
        ml.write("../" + SHOW + "/show.md5", "1".repeat(32) + " *02.flac\n");
        zip("Downloads/show.zip", SHOW, "inner/");
        ml.write("../papers/tax.pdf", "x");
        zip("Downloads/papers.zip", "papers", "");

        List<String> expected =
                List.of("Downloads/show.zip/inner/01.flac ok", "Downloads/show.zip/inner/02.flac missing");
        assertThat(verify(1, "Downloads/show.zip")).isEqualTo(expected);
        assertThat(verify(1, "./Downloads")).isEqualTo(expected);
        assertThat(ml.run(1, "verify", "Downloads/show.zip").out())
                .startsWith("show.zip/inner: ")
                .doesNotContain(".ml-");
        assertThat(ml.run(1, "verify", "Downloads/papers.zip").err()).contains("no audio in", "papers.zip");
        assertThat(ml.home().resolve("outside")).isEmptyDirectory();
    }

    @Test
    void aDamagedArchiveStopsNoOtherPath() throws Exception {
        download("packed/01.flac", 3);
        Path archive = zip("Downloads/half.zip", "packed", "");
        Files.write(archive, Arrays.copyOf(Files.readAllBytes(archive), 200));
        download(SHOW + "/01.flac", 3);

        assertThat(verify(1, "Downloads/half.zip", SHOW))
                .containsExactly("Downloads/half.zip corrupt", SHOW + "/01.flac ok");
    }

    @Test
    void aPathInARootKeepsItsResultsAndIncludesWhatIsNotScannedYet() {
        scanOneShow();
        flac("Glass Ferry [NL]/1978-01-02, Depot/01.flac", 3);

        assertThat(verify(0, "music/Glass Ferry [NL]"))
                .containsExactly(
                        "music/" + MINE + "/gf77-05-08d1t01.flac ok",
                        "music/Glass Ferry [NL]/1978-01-02, Depot/01.flac ok");
        assertThat(ml.json("find", "verified:ok")).hasSize(1);
        assertThat(ml.json("find")).hasSize(1);
    }

    @Test
    void onePartOfACatalogedAlbumKeepsTheResultsOfTheOthers() throws Exception {
        flac(MINE + "/CD1/01.flac", 2);
        cutShort(flac(MINE + "/CD2/01.flac", 3));
        scan();
        ml.run(1, "verify");

        assertThat(verify(0, "music/" + MINE + "/CD1")).containsExactly("music/" + MINE + "/CD1/01.flac ok");
        assertThat(verify(0, "music/" + MINE + "/CD1/01.flac")).hasSize(1);
        assertThat(ml.json("find", "verified:corrupt")).hasSize(1);
    }

    @Test
    void wordsWithASlashStayWordsUnlessTheyExist() {
        flac("Tram/1977-05-08, Depot/01.flac", 1, "ARTIST=On/Off");
        scan();
        download("arrivals/01.flac", 2);

        assertThat(verify(0, "On/Off")).hasSize(1);
        assertThat(ml.run(1, "verify", "./gone").err()).contains("gone: no such file or folder");
        assertThat(ml.run(1, "verify", "~/gone").err()).contains("gone: no such file or folder");
        assertThat(ml.run(2, "verify", "./music", "arrivals").err())
                .contains("not both", "." + File.separator + "arrivals");
        assertThat(ml.cd(ml.folder().resolve("arrivals")).json("verify", ".")).hasSize(1);
    }

    @Test
    void aBareNameOfAFileOrFolderIsNeverTakenForAQueryInSilence() {
        flac("Tram/1977-05-08, Depot/01.flac", 1);
        scan();
        download("arrivals/01.flac", 2);
        download("depot/01.flac", 3);
        ml.write("../show (1.zip", "x");
        String here = "." + File.separator;

        for (String command : List.of("verify", "dupes")) {
            assertThat(ml.run(2, command, "arrivals", "--json").err()).contains("no album", here + "arrivals");
            assertThat(ml.run(2, command, "show (1.zip").err()).contains('"' + here + "show (1.zip\"");
            assertThat(ml.run(command, "depot").err()).contains("Searching the catalog", here + "depot");
            assertThat(ml.run(command, "depot", "--option", "NFT").err()).contains("Nothing matches");
        }
    }

    @Test
    void aPathWithoutAudioIsAnError() {
        ml.write("../Downloads/papers/1977/tax.pdf", "x");
        ml.folders("../empty");

        assertThat(ml.run(1, "verify", "./Downloads").err()).contains("there is no audio in");
        assertThat(ml.run(1, "dupes", "./empty").err()).contains("there is no audio in");
        assertThat(ml.run(1, "verify", "Downloads/papers/1977/tax.pdf").err())
                .contains("is not a folder, an archive or an audio file");
    }

    @Test
    void filterFlagsApplyToAPath() {
        download("Downloads/1977-05-08, Old Mill [AUD]/01.flac", 1);
        download("Downloads/1977-05-09, Depot [SBD]/01.flac", 2);

        assertThat(verify(0, "./Downloads", "--option", "SBD"))
                .containsExactly("Downloads/1977-05-09, Depot [SBD]/01.flac ok");
    }

    @Test
    void aFolderAroundARootHasBothKindsOfAlbum() {
        scanOneShow();
        download(SHOW + "/01.flac", 3);
        ml.write("../all.md5", "1".repeat(32) + " *gone.iso\n");

        assertThat(verify(1, "."))
                .containsExactly(
                        "music/" + MINE + "/gf77-05-08d1t01.flac ok", SHOW + "/01.flac ok", "gone.iso missing");
    }

    @Test
    void aCatalogedArchiveIsReadByItsPath() throws IOException {
        download("packed/01.flac", 3);
        zip("music/Glass Ferry [NL]/1980-01-02, Depot.zip", "packed", "");
        scanOneShow();

        assertThat(ml.run("verify", "./music").err()).contains("To verify an archive, give its path.");
        assertThat(verify(0, "music/Glass Ferry [NL]/1980-01-02, Depot.zip")).hasSize(1);
    }

    @Test
    void anArchiveThatDoesNotFitIsRefusedBeforeItIsUnpacked() throws IOException {
        download("packed/01.flac", 3);
        ml.write("../packed/large.jpg", new byte[20 << 20]);
        zip("large.zip", "packed", "");
        try (DiskImage small = DiskImage.formatted(ml.folder().resolve("small.img"), DiskImage.Format.EXFAT)) {
            small.plugIn(ml.home());

            assertThat(ml.run(1, "verify", "./large.zip").err()).contains("large.zip: it holds", "are free in");
            assertThat(ml.home().resolve("outside")).isEmptyDirectory();
        }
    }

    @Test
    void whatAKilledProcessLeftIsRemoved() throws IOException {
        download(SHOW + "/01.flac", 1);
        ml.write("../home/outside/.ml-999999999999-ab.tmp/unpacked/01.flac", "x");

        ml.run("verify", SHOW);

        assertThat(ml.home().resolve("outside")).isEmptyDirectory();
    }

    private List<String> verify(int status, String... words) {
        List<String> line = new ArrayList<>(List.of("verify", "--json"));
        line.addAll(List.of(words));
        List<String> rows = new ArrayList<>();
        for (JsonNode row : ml.run(status, line.toArray(String[]::new)).json()) {
            rows.add(Slashes.without(ml.folder(), row.get("path").asText()) + " "
                    + row.get("status").asText());
        }
        return rows;
    }
}
