package musiclist.work.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import musiclist.testing.FileMd5;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms in which shows arrive. */
class DownloadShapesTest extends ImportFixture {
    @Test
    void anArchiveWithoutATopFolderGivesItsNameAndStays() throws IOException {
        Path packed = download("../packing", 3);
        Path archive = zip(packed, SHOW + ".zip");

        String report = ml.run("import", SHOW + ".zip", "--to", "music", "--move", "--yes")
                .out();

        assertThat(tree(filed(SHOW))).isEqualTo(tree(packed));
        assertThat(archive).exists();
        assertThat(report).contains("An archive is never removed");
    }

    @Test
    void anArchiveOfSeveralShowsIsOneChange() throws IOException {
        download("../packing/" + SHOW, 3);
        flac("../packing/The Night Trams - 1981-11-26 Depot Hall/1.flac", 4);
        zip(ml.folder().resolve("packing"), "parcel.zip");

        assertThat(importing(0, "parcel.zip", "--tidy")).hasSize(2);

        assertThat(ml.root().resolve("The Night Trams/1981-11-26, Depot Hall/1.flac"))
                .exists();
        ml.run("undo");
        assertThat(tree(ml.root())).hasSize(1);
    }

    @Test
    void theFolderWinsOverItsArchiveUnlessItIsHalfUnpacked() throws IOException {
        Path folder = download(SHOW, 3, 4);
        Files.delete(folder.resolve("show.md5"));
        zip(downloads(), "Downloads/show.zip");
        assertThat(statuses(importing(0, "Downloads", "--dry-run")))
                .containsExactly(SHOW + ": imported", SHOW + ": have");

        Files.delete(folder.resolve("d1t02.flac"));
        assertThat(statuses(importing(0, "Downloads"))).containsExactly(SHOW + ": have", SHOW + ": imported");
        assertThat(filed(SHOW + "/d1t02.flac")).exists();
    }

    @Test
    void whatLiesBesideTheOnlyShowOfAnArchiveGoesAlong() throws IOException {
        download("../packing/" + SHOW, 3);
        ml.write("../packing/art/front.jpg", "x");
        ml.write("../packing/notes.txt", "x");
        zip(ml.folder().resolve("packing"), "show.zip");

        importing(0, "show.zip");

        assertThat(tree(filed(SHOW))).containsKeys("art/front.jpg", "notes.txt", "d1t01.flac");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Downloads", "Downloads/" + SHOW})
    void checksumsAndTextsBesideTheFolderCountAndGoAlong(String path) throws IOException {
        Path folder = download(SHOW, 3);
        Files.move(folder.resolve("show.md5"), downloads().resolve(SHOW + ".md5"));
        ml.write("../Downloads/gf1977-05-08.txt", "Taped from row 3");
        ml.write("../Downloads/letter.txt", "Dear all");
        flac("../Downloads/" + SHOW + "/d1t01.flac", 5);
        assertThat(statuses(importing(1, path))).containsExactly(SHOW + ": damaged");

        flac("../Downloads/" + SHOW + "/d1t01.flac", 3);
        importing(0, path);

        assertThat(tree(filed(SHOW))).containsOnlyKeys("d1t01.flac", "info.txt", SHOW + ".md5", "gf1977-05-08.txt");
        ml.run("verify");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Downloads", "Downloads/" + SHOW})
    void foldersForAFormatAndForDiscsStayInTheirShow(String path) throws IOException {
        flac("../Downloads/" + SHOW + "/FLAC/CD1/1.flac", 3, "ARTIST=Glass Ferry");
        flac("../Downloads/" + SHOW + "/FLAC/CD2/1.flac", 4, "ARTIST=Glass Ferry");
        Map<String, String> files =
                tree(ml.write("../Downloads/" + SHOW + "/notes.txt", "x").getParent());

        assertThat(statuses(importing(0, path, "--move"))).containsExactly(SHOW + ": imported");

        assertThat(tree(filed(SHOW))).isEqualTo(files);
        assertThat(ml.json("find", "date:1977-05-08")).hasSize(2);
    }

    @Test
    void looseFilesOfOneAlbumGetAFolderAndLeaveTheRestBehind() throws IOException {
        String[] tags = {"ARTIST=Glass Ferry", "ALBUM=Low Tide", "DATE=1979"};
        Path first = flac("../Downloads/01 Mudflats.flac", 3, tags);
        flac("../Downloads/02 Signal Lamp.flac", 4, tags);
        ml.write("../Downloads/sums.md5", FileMd5.of(first) + " *01 Mudflats.flac\n");
        ml.write("../Downloads/linux.md5", "0123456789abcdef0123456789abcdef *linux.img\n");
        ml.write("../Downloads/letter.txt", "Dear all");

        importing(0, "Downloads", "--move");

        assertThat(tree(filed("1979, Low Tide")))
                .containsOnlyKeys("01 Mudflats.flac", "02 Signal Lamp.flac", "sums.md5");
        assertThat(tree(downloads())).containsOnlyKeys("linux.md5", "letter.txt");
    }

    @Test
    void looseFilesAreNamedByWhatTheirNamesShare() throws IOException {
        flac("../Downloads/gf1978-03-25d1t01.flac", 3);
        flac("../Downloads/gf1978-03-25d2t01.flac", 4);
        ml.write("../Downloads/gf1978-03-25.txt", "x");

        importing(0, "Downloads", "--artist", "glass ferry");

        assertThat(tree(filed("gf1978-03-25"))).hasSize(3);
    }

    @Test
    void looseFilesOfSeveralAlbumsAreImportedOneByOne() throws IOException {
        flac("../Downloads/a.flac", 3, "ARTIST=Glass Ferry", "ALBUM=One");
        flac("../Downloads/b.flac", 4, "ARTIST=Glass Ferry", "ALBUM=Two");
        assertThat(importing(1, "Downloads").get(0).get("detail").asText()).contains("not one album");

        importing(0, "Downloads/b.flac", "--move");

        assertThat(tree(filed("Two"))).containsOnlyKeys("b.flac");
        assertThat(tree(downloads())).containsOnlyKeys("a.flac");
    }

    @ParameterizedTest
    @CsvSource({
        "Downloads, VIDEO_TS/VTS_01_1.VOB",
        "Downloads, show.mkv",
        "Downloads/Glass Ferry - 1978-03-25 Quay, show.mkv",
        "Downloads/Glass Ferry - 1978-03-25 Quay, VIDEO_TS/VTS_01_1.VOB"
    })
    void aFolderOfVideoIsAShow(String path, String file) {
        ml.write("../Downloads/Glass Ferry - 1978-03-25 Quay/" + file, "x");

        assertThat(importing(0, path).get(0).get("detail").asText()).contains("not proven");

        assertThat(filed("Glass Ferry - 1978-03-25 Quay/" + file)).exists();
    }

    @Test
    void theMarkOnAnArchiveStillWithholdsItsShow() throws IOException {
        download("../packing/" + SHOW, 3);
        zip(ml.folder().resolve("packing"), "show [NFT].zip");

        importing(0, "show [NFT].zip");

        assertThat(ml.json("find", "--option", "NFT")).hasSize(1);
    }

    @Test
    void aFolderAroundAKnownArtistsFolderIsNoArtist() {
        flac("../Downloads/Mix/Glass Ferry/1983-01-01, Depot/1.flac", 3);

        importing(0, "Downloads");

        assertThat(filed("1983-01-01, Depot")).isDirectory();
    }

    @Test
    void anArchiveThatHoldsOnlyArchivesIsNamed() throws IOException {
        zip(zip(download("../packing", 3), "inner/show.zip").getParent(), "Downloads/outer.zip");

        assertThat(ml.run(1, "import", "Downloads", "--to", "music").err())
                .contains("Did not open show.zip within", "outer.zip");
    }
}
