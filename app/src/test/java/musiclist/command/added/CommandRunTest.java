package musiclist.command.added;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.concurrent.CompletableFuture;
import musiclist.testing.Ml;
import musiclist.testing.Needs;
import musiclist.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a plugin's command gets from ml, and how its run ends. */
class CommandRunTest extends ProbeFixture {
    @Test
    void albumsAndTracksAreChosenAsForTag() {
        assertThat(ml.run("probe", "--where", "band").lines())
                .containsExactly("One 01 A.flac", "One 02 B.flac", "Two 01 C.flac");
        assertThat(ml.run("probe", "--where", "band", "--track", "2").lines()).containsExactly("One 02 B.flac");
        assertThat(ml.run("probe", "--file", "music/Band/1971, Two/01 C.flac").lines())
                .containsExactly("Two 01 C.flac");
        assertThat(ml.script("find --tracks", "use 2", "probe").lines())
                .endsWith("One 02 B.flac")
                .doesNotContain("One 01 A.flac");
        assertThat(ml.run(1, "probe", "--where", "band", "--track", "9").err()).contains("no track 9");
        assertThat(ml.run(2, "probe").err()).contains("say which album");
        assertThat(ml.run(2, "probe", "--where", "one", "--yes").err()).contains("no option --yes");
        assertThat(ml.cd(ml.path("Band/1971, Two")).json("probe").findValuesAsText("path"))
                .containsExactly(ml.path("Band/1971, Two/01 C.flac").toString());
    }

    @Test
    void aNewFileNeverTakesThePlaceOfASelectedTrack() {
        tracks("Band/1970, One/00 Intro.flac");
        assertThat(ml.script(1, "find --tracks", "use 2", "probe").err()).contains("changed since they were selected");
    }

    @Test
    void aFolderThatIsGoneIsNamedAndStaysInTheCatalog() throws IOException {
        Files.move(ml.path("Band/1971, Two"), ml.folder().resolve("away"));
        assertThat(ml.run(1, "probe", "--where", "two").err()).contains("1971, Two: its folder is gone");
        assertThat(ml.json("find")).hasSize(2);
    }

    @Test
    void noMatchFailsOnlyWhereAFileWasNamed() {
        Ml.Result none = ml.run("probe", "--where", "zzz", "--json");
        assertThat(none.out()).isEqualTo("[]\n");
        assertThat(none.err()).isEqualTo("Nothing matches \"zzz\", so nothing was done.\n");
        assertThat(ml.run(1, "probe", "--where", "zzz", "--output", "x", "--json")
                        .out())
                .isEqualTo("[]\n");
    }

    @Test
    void anOfflineDiskEndsTheCommandEvenIfThePluginCatchesThat() throws IOException {
        Files.move(ml.root(), ml.folder().resolve("away"));
        assertThat(ml.run(1, "probe", "--where", "one", "--do", "swallow").err())
                .contains("offline, so nothing was done");
    }

    @Test
    void filesAreListedAsTheyAreNow() throws IOException {
        Needs.symbolicLinks();
        tracks("Band/1970, One/10 D [NFT].flac", "Band/1970, One/3 E.flac");
        ml.write("Band/1970, One/art/front.jpg", "picture");
        ml.write("Band/1970, One/.DS_Store", "junk");
        ml.write("Band/1970, One/album.ini", "album.title = One\n");
        Files.createSymbolicLink(
                ml.path("Band/1970, One/notes.txt"),
                Files.writeString(ml.folder().resolve("diary"), "mine"));

        assertThat(ml.run("probe", "--where", "one", "--do", "files").lines())
                .containsExactly(
                        "01 A.flac",
                        "02 B.flac",
                        "3 E.flac",
                        "10 D [NFT].flac withheld",
                        "album.ini withheld",
                        "art/front.jpg");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Band/1970, One/album.ini|album.option[NFT] = yes",
                "Band/artist.ini|artist.option[NFT] = yes",
                "Band/1970, One/album.ini|album.option[NFT"
            })
    void anIniFileWrittenSinceTheScanWithholds(String file, String line) {
        ml.write(file, line + "\n");
        assertThat(ml.run("probe", "--where", "one", "--do", "files").lines())
                .isNotEmpty()
                .allMatch(shown -> shown.endsWith(" withheld"));
    }

    @Test
    void samplesAreDecoded() {
        ml.write("Band/1972, Cut/01.flac", "no audio");
        Programs.run(ml.folder(), "ffmpeg", "-f", "lavfi", "-i", "sine=d=1", ml.path("Band/1973, Wave/01.wav"));
        scan();
        assertThat(ml.run("probe", "--where", "wave", "--do", "decode").lines())
                .containsExactly("44100 Hz", "44100 samples");
        assertThat(ml.run(1, "probe", "--where", "cut", "--do", "decode").err())
                .startsWith("error: ")
                .doesNotContain("Exception");
    }

    @Test
    void writingMakesFoldersAndKeepsAudioAndEmptyMountPoints() throws IOException {
        ml.run("probe", "--do", "write", "--output", "~/new/deep/x.png");
        assertThat(ml.folder().resolve("new/deep/x.png")).hasContent("x");
        assertThat(ml.run(1, "probe", "--do", "write", "--output", "music/Band/1971, Two/01 C.flac")
                        .err())
                .contains("01 C.flac", "never replaced");
        assertThat(ml.run(1, "probe", "--do", "write", "--output", "new").err()).contains("it is a folder");
        assertThat(ml.run(1, "probe", "--do", "write", "--output", "new/deep/x.png/y")
                        .err())
                .contains("x.png is not a folder");

        Files.move(ml.root(), ml.folder().resolve("away"));
        Files.createDirectory(ml.root());
        assertThat(ml.run(1, "probe", "--do", "write", "--output", "music/pictures/x.png")
                        .err())
                .contains("not mounted");
        assertThat(ml.root()).isEmptyDirectory();
    }

    @Test
    void aSettingRepeatsOnlyWhereThePluginAsksForAllItsValues() {
        assertThat(ml.run("probe", "--do", "tags", "--tag", "b", "--tag=a", "--loud")
                        .lines())
                .containsExactly("[b, a] true false");
        assertThat(ml.run(2, "probe", "--do", "tags", "--do", "files").err()).contains("--do can be given only once");
        assertThat(ml.run(2, "probe", "--do", "what", "--json").out()).isEmpty();
    }

    @Test
    void aTableFitsTheTerminal() {
        ml.onTerminal(80);
        assertThat(ml.run("probe", "--do", "table").lines())
                .allMatch(line -> line.length() <= 80)
                .last()
                .asString()
                .endsWith("   0 dB");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        unwell | 1 | ''
        io     | 1 | 'error: Band/x: it is damaged'
        throw  | 1 | the command "probe" of the plugin probe.jar failed: java.lang.IllegalStateException: oops
        cycle  | 0 | probe.jar failed
        """)
    void aFailureStillPrintsWholeJson(String action, int objects, String message) {
        Ml.Result result = ml.run(1, "probe", "--do", action, "--json");
        assertThat(result.json().isArray()).isTrue();
        assertThat(result.json()).hasSize(objects);
        assertThat(result.err()).contains(message);
    }

    @Test
    void debugShowsWhereThePluginFailed() {
        assertThat(ml.run(1, "probe", "--do", "throw", "--debug").err()).contains("at sample.Command0.run");
    }

    @Test
    void aClosedPipeIsNoFailure() {
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("Broken pipe");
            }
        };
        assertThat(ml.start(InputStream.nullInputStream(), closed, "probe", "--where", "band"))
                .isEqualTo(new Ml.Result(0, "", ""));
        assertThat(ml.start(InputStream.nullInputStream(), closed, "probe", "--do", "unwell", "--json")
                        .status())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hang", "poll"})
    @Timeout(60)
    void ctrlCEndsItWhateverItDoes(String action) {
        CompletableFuture<Ml.Result> running =
                CompletableFuture.supplyAsync(() -> ml.run(130, "probe", "--do", action));
        while (!Files.exists(ml.folder().resolve("started")) && !running.isDone()) {
            Thread.onSpinWait();
        }
        ml.interrupt();
        assertThat(running.join().err())
                .contains(action.equals("hang") ? "Gave up waiting for the command \"probe\"" : "Stopped.");
    }
}
