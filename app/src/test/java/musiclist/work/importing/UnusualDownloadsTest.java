package musiclist.work.importing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import musiclist.testing.DiskImage;
import musiclist.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnusualDownloadsTest extends ImportFixture {
    @Test
    void aShowBehindALinkIsCopiedAsFilesAndStays() throws IOException {
        Needs.symbolicLinks();
        Path seeded = download("../seeding/" + SHOW, 3).normalize();
        Files.createSymbolicLink(Files.createDirectories(downloads()).resolve(SHOW), Path.of("../seeding", SHOW));

        assertThat(importing(0, "Downloads", "--move").get(0).get("detail").asText())
                .contains("copied and not moved");

        assertThat(Files.isSymbolicLink(filed(SHOW))).isFalse();
        assertThat(tree(filed(SHOW))).hasSize(3).isEqualTo(tree(seeded));
        assertThat(ml.json("find", "verified:ok")).hasSize(1);
    }

    @Test
    void aTrackThatIsALinkToAnotherDownloadStopsOnlyItsShow() throws IOException {
        Needs.symbolicLinks();
        download(SHOW, 3);
        Path linked = download("gf1977-05-08.linked", 4);
        Files.createSymbolicLink(linked.resolve("d1t02.flac"), Path.of("..", SHOW, "d1t01.flac"));

        assertThat(statuses(importing(1, "Downloads")))
                .containsExactly(SHOW + ": imported", "gf1977-05-08.linked: unknown");
    }

    @Test
    void eachAlbumOfAShowKeepsTheMarkOfItsArchive() throws IOException {
        download("../packing/" + SHOW, 3);
        flac("../packing/" + SHOW + "/1978-01-01, Filler/01.flac", 4);
        zip(ml.folder().resolve("packing"), "show [NFT].zip");

        assertThat(importing(0, "show [NFT].zip").get(0).get("detail").asText()).contains("it stays NFT");

        assertThat(ml.json("find", "--option", "NFT")).hasSize(2);
    }

    @Test
    void aLineThatIsNoChecksumAndMissingLitterAreNoDamage() throws IOException {
        Files.writeString(
                download(SHOW, 3).resolve("show.md5"),
                "Made by Ada\n0123456789abcdef0123456789abcdef *Thumbs.db\n",
                StandardOpenOption.APPEND);

        JsonNode row = importing(0, "Downloads").get(0);

        assertThat(row.get("detail").asText()).contains("not proven", "is no checksum");
        assertThat(row.get("written").asBoolean()).isTrue();
    }

    @Test
    void theShowsOfABoxSetGoToTheArtistThatItsNameStartsWith() {
        flac("../Downloads/Glass Ferry - Winter Box/1980-02-01 Quay/1.flac", 3);
        flac("../Downloads/Glass Ferry - Winter Box/1980-02-02 Depot/1.flac", 4);
        ml.write("../Downloads/Glass Ferry - Winter Box/notes.txt", "Two nights");

        assertThat(ml.run("import", "Downloads", "--to", "music", "--yes").err())
                .contains("stay there: notes.txt");

        assertThat(filed("Glass Ferry - Winter Box").toFile().list()).contains("1980-02-01 Quay", "1980-02-02 Depot");
    }

    @Test
    void theEtreeNameOfAShowNamesTheArtistOfTheFoldersInIt() throws IOException {
        flac(ARTIST + "/gf1976-01-01.sbd/1.flac", 5);
        scan();
        flac("../Downloads/gf1981-01-09/FLAC/1.flac", 3);
        flac("../Downloads/gf1981-01-09/24 bit/1.flac", 4);

        importing(0, "Downloads");

        assertThat(tree(filed("gf1981-01-09"))).containsKeys("FLAC/1.flac", "24 bit/1.flac");
    }

    @ParameterizedTest
    @ValueSource(strings = {"d1t01.flac d1t02.flac", "d1t01.flac d1t02.flac info.txt show.md5"})
    void theFilesThatAShellPatternNamesAreOneShow(String names) throws IOException {
        download(SHOW, 3, 4);

        JsonNode rows = importing(
                0, names.replaceAll("\\S+", "Downloads/" + SHOW + "/$0").split(" ", -1));

        assertThat(statuses(rows)).containsExactly(SHOW + ": imported");
        assertThat(tree(filed(SHOW))).containsKeys(names.split(" ", -1)).containsKey("show.md5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Downloads/gf1981-01-0N/FLAC/1.flac", "Downloads/gf1981-01-0N/Bonus/1.flac", "Downloads/N.flac"})
    void resultsAndUndoReachEveryAlbumThatAShowBrings(String pattern) {
        String[] paths = new String[8];
        for (int day = 1; day <= paths.length; day++) {
            String file = pattern.replace("N", "" + day);
            flac("../" + file, 2 + day, "ARTIST=Glass Ferry", "ALBUM=Night " + day);
            paths[day - 1] = file.replaceFirst("/\\w+/1.flac", "");
        }

        importing(0, paths);
        assertThat(ml.json("find", "verified:ok")).hasSize(paths.length);
        ml.run("undo");

        assertThat(ml.json("find")).hasSize(1);
        importing(0, paths);
    }

    @Test
    void whatExfatWouldRefuseStopsOnlyItsShow() throws IOException {
        Needs.symbolicLinks();
        download(SHOW, 3);
        Files.createSymbolicLink(download("gf1977-05-08.link", 4).resolve("notes.txt"), Path.of("info.txt"));
        flac("../Downloads/gf1977-05-08.name/FLAC/1.flac", 50, "ARTIST=Glass Ferry");
        flac("../Downloads/gf1977-05-08.name/24 bit/Why?.flac", 7);
        flac("../packing/Glass Ferry - 1984-01-02 Quay/CD1/Why?.flac", 8);
        ml.write("../packing/Glass Ferry - 1984-01-02 Quay/Art: front/a?.txt", "x");
        zip(ml.folder().resolve("packing"), "Downloads/quay.zip");
        try (DiskImage image = DiskImage.formatted(ml.folder().resolve("stick.img"), DiskImage.Format.EXFAT)) {
            image.plugIn(ml.folder().resolve("stick"));
            flac("../stick/Glass Ferry/1970-01-01, Quay/1.flac", 6);
            ml.run("scan", "stick");

            assertThat(statuses(ml.run(1, "import", "Downloads", "--to", "stick", "--yes", "--json")
                            .json()))
                    .containsExactly(
                            SHOW + ": imported",
                            "gf1977-05-08.link: unknown",
                            "gf1977-05-08.name: unknown",
                            "Glass Ferry - 1984-01-02 Quay: imported");
            assertThat(ml.json("find", "verified:ok")).hasSize(2);
        }
    }

    @Test
    void aReadOnlyShowIsLeftOutOfAMove() throws IOException {
        Needs.permissions();
        download(SHOW, 3);
        Files.setPosixFilePermissions(download("gf1977-05-08.locked", 4), PosixFilePermissions.fromString("r-xr-xr-x"));

        JsonNode rows = importing(1, "Downloads", "--move");

        assertThat(statuses(rows)).containsExactly(SHOW + ": imported", "gf1977-05-08.locked: unknown");
        assertThat(rows.get(1).get("detail").asText()).contains("without --move");
        importing(0, "Downloads");
    }

    @Test
    void oneDiscIsNotImportedWithoutItsShow() throws IOException {
        download(SHOW + "/CD1", 3);
        download(SHOW + "/CD2", 4);
        String show = "Downloads/" + SHOW;

        assertThat(ml.run(1, "import", show + "/CD1", "--to", "music", "--yes").err())
                .contains("one disc of a show");
        assertThat(statuses(importing(0, show + "/CD1", show + "/CD2"))).containsExactly(SHOW + ": imported");
    }

    @Test
    void namedFilesOfSeveralAlbumsAreSeveralShows() {
        flac("../Downloads/a.flac", 3, "ARTIST=Glass Ferry", "ALBUM=One");
        flac("../Downloads/b.flac", 4, "ARTIST=Glass Ferry", "ALBUM=Two");

        assertThat(statuses(importing(0, "Downloads/a.flac", "Downloads/b.flac")))
                .containsExactly("a.flac: imported", "b.flac: imported");
    }

    @Test
    void audioThatWasNotReadIsNamedAndLeavesTheShowUnproven() throws IOException {
        zip(download("../packing", 5), "Downloads/" + SHOW + "/disc2.zip");
        download(SHOW, 3);
        flac("../Downloads/" + SHOW + "/_extras/1.flac", 4);

        assertThat(ml.run("verify", "./Downloads").err()).contains("Did not open", "disc2.zip");
        assertThat(importing(0, "Downloads").get(0).get("detail").asText())
                .contains("not proven", "_extras was not verified", "disc2.zip is taken for a side file");
    }

    @Test
    void aFolderThatIsNoRootYetGetsAdviceThatWorks() throws IOException {
        download(SHOW, 3);
        Path fresh = Files.createDirectory(ml.folder().resolve("fresh"));
        Files.createDirectory(fresh.resolve("Glass Ferry"));
        assertThat(ml.run(1, "import", "Downloads", "--to", "fresh").err()).contains("scan it first");
        ml.run("scan", "fresh");

        ml.run("import", "Downloads", "--to", "fresh", "--yes");

        assertThat(fresh.resolve("Glass Ferry").resolve(SHOW)).isDirectory();
    }
}
