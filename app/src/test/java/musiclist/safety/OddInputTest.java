package musiclist.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import musiclist.testing.Ml;
import musiclist.testing.Needs;
import musiclist.testing.Programs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The stated limits, files that are no files, and input that points out of its place. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class OddInputTest extends ShelfFixture {
    private static final int MEGABYTE = 1 << 20;
    private static final List<String> NAMES =
            List.of("A/a/2.flac", "A/a/album.ini", "A/a/x.cue", "A/a/info.txt", "A/artist.ini", "ml.ini");

    @BeforeEach
    void oneAlbum() {
        disk("music", "A/a");
    }

    @ParameterizedTest
    @ValueSource(strings = {"A/a/album.ini", "A/a/x.cue", "A/a/info.txt", "A/artist.ini", "ml.ini"})
    void textFilesEndAtOneMegabyte(String name) {
        ml.write(name, " ".repeat(MEGABYTE));
        assertThat(ml.run("scan", "music").err()).doesNotContain("1 MB");
        ml.write(name, " ".repeat(MEGABYTE + 1));
        assertThat(ml.run("scan", "music").err()).contains(name, "1 MB");
        assertThat(keys()).containsExactly("a");
    }

    @Test
    void setGrowsNoIniPastTheLimit() {
        String nearlyFull = ";" + "x".repeat(MEGABYTE - 5) + "\n";
        ml.write("A/a/album.ini", nearlyFull);
        scan();
        assertThat(ml.run(1, "set", "album.title=More", "--where", "title=a").err())
                .contains("1 MB");
        assertThat(ml.read("A/a/album.ini")).isEqualTo(nearlyFull);
    }

    @Test
    void foldersEndAtDepth32() {
        tracks("B/" + "d/".repeat(31) + "1.flac", "C/" + "d/".repeat(32) + "1.flac");
        assertThat(ml.run("scan", "music").err()).containsOnlyOnce("limit of 32");
        assertThat(ml.json("find", "--tracks")).hasSize(2);
    }

    @Test
    void queriesEndAtNesting64() {
        scan();
        assertThat(keys("( ".repeat(64) + "title=a" + " )".repeat(64))).containsExactly("a");
        assertThat(ml.run(2, "find", "( ".repeat(65) + "title=a" + " )".repeat(65))
                        .err())
                .contains("limited to 64");
    }

    @Test
    void aTagEndsAtOneMegabyte() {
        flac("A/a/2 Named.flac", 1, "TITLE=" + "x".repeat(MEGABYTE + 1));
        assertThat(ml.run("scan", "music").err()).contains("limit of 1 MB");
        assertThat(allTracks("title")).contains("Named");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pipe", "/dev/zero", "nowhere", "loop"})
    void whatIsNoFileIsReportedAndNeverOpened(String kind) throws IOException {
        Needs.unix("the pipes, devices and links");
        for (String name : NAMES) {
            Path path = ml.path(name);
            if (kind.equals("pipe")) {
                Programs.run(ml.folder(), "mkfifo", path);
            } else {
                Files.createSymbolicLink(path, kind.equals("loop") ? path : at(kind));
            }
        }
        assertThat(ml.run("scan", "music").err()).contains("2.flac", "album.ini", "artist.ini", "ml.ini");
        assertThat(allTracks("key")).containsExactly("1.flac", "2.flac");
        ml.run("show", "title=a", "--info");
        for (String key : List.of("album.title", "artist.name", "list.title")) {
            ml.run(1, "set", key + "=x", "--where", "title=a");
        }
        assertThat(at("nowhere")).doesNotExist();
    }

    @Test
    void aCueSheetReachesNothingOutsideItsAlbum() {
        Path outside = flac("../outside/far.flac", 500);
        flac("A/b/far.flac", 500);
        for (String target : List.of("../b/far.flac", "..\\b\\far.flac", outside.toString())) {
            ml.write(
                    "A/a/x.cue",
                    "FILE \"" + target
                            + "\" WAVE\nTRACK 01 AUDIO\nINDEX 01 00:00:00\nTRACK 02 AUDIO\nINDEX 01 01:00:00\n");
            scan();
            assertThat(allTracks("key", "seconds")).containsExactly("1.flac|1", "far.flac|500");
        }
    }

    @Test
    void aSetValueStaysOneValue() {
        scan();
        for (String value : List.of("x\"\nalbum.option[NFT]=yes\n;", "x\" ; y", "x\\", "[album]", "../../x")) {
            int status = ml.start(InputStream.nullInputStream(), "set", "album.title=" + value, "--where", "artist=A")
                    .status();
            assertThat(status).isEqualTo(value.contains("\n") ? 2 : 0);
            assertThat(albums("title", "options")).containsExactly((status == 0 ? value : "a") + "|{}");
        }
        ml.run(2, "set", "album.option[X]=1\n[Y]=1", "--where", "artist=A");
    }

    @ParameterizedTest
    @CsvSource({"A/a/album.ini,album.title", "A/artist.ini,artist.name", "ml.ini,list.title"})
    void anIniBehindALinkOutOfTheRootIsNeitherWrittenNorEchoed(String name, String key) throws IOException {
        Needs.symbolicLinks();
        Path secret = ml.write("../secret", "open sesame\npassword = swordfish\n");
        Files.createSymbolicLink(ml.path(name), secret);
        assertThat(ml.run("scan", "music").err() + ml.run("export", "json").out())
                .doesNotContain("swordfish");
        assertThat(ml.run(1, "set", key + "=x", "--where", "title=a").err()).contains("leads outside");
        assertThat(secret).hasContent("open sesame\npassword = swordfish\n");
    }

    @Test
    void nothingIsWrittenInAFolderBehindALinkOutOfTheRoot() throws IOException {
        Needs.symbolicLinks();
        disk("outside", "b");
        ml.write("../outside/b/info.txt", "Row 12");
        Files.createSymbolicLink(ml.path("A/b"), at("outside/b"));
        scan();
        assertThat(ml.run(1, "set", "album.title=x", "--where", "artist=A").err())
                .contains("leads outside");
        assertThat(contents(ml.folder()).keySet()).noneMatch(name -> name.endsWith("album.ini"));
        assertThat(ml.run("show", "title=b", "--info").out()).contains("Row 12");
    }

    @Test
    void anInfoFileBehindALinkOutOfTheRootIsNotShown() throws IOException {
        Needs.symbolicLinks();
        Files.createSymbolicLink(ml.path("A/a/info.txt"), ml.write("../secret", "swordfish"));
        scan();
        Ml.Result shown = ml.run("show", "title=a", "--info");
        assertThat(shown.out()).doesNotContain("swordfish");
        assertThat(shown.err()).contains("leads outside");
    }
}
