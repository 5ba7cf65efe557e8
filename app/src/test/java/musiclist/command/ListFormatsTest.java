package musiclist.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import musiclist.testing.Ml;
import musiclist.testing.Needs;
import musiclist.testing.Programs;
import org.junit.jupiter.api.Test;

/** The bundled exporters, loaded from their jars and run on real folders. */
class ListFormatsTest extends Shelf {
    private static final String CELLS_AS_SHOWN = "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,true";

    @Test
    void helpNamesTheSettingsAndWhoTakesThem() {
        assertThat(ml.run("help", "export").out())
                .contains("--columns", "--separator", "--paths", "--template", "--escape");
        assertThat(ml.run(2, "export", "m3u", "--columns", "date").err()).contains("takes no --columns");
    }

    @Test
    void aPlaylistLeadsToEachFileFromALinkedFolderToo() throws IOException {
        Needs.symbolicLinks();
        Path link = Files.createSymbolicLink(
                ml.folder().resolve("link"), Files.createDirectories(ml.folder().resolve("deep/down")));
        ml.run("export", "leeds", "--paths", "relative", "--output", "link/all.m3u8");

        assertThat(entries(Files.readString(link.resolve("all.m3u8"))))
                .containsExactly("../../music/" + LEEDS + "/01 Lamp.flac", "../../music/" + LEEDS + "/02 Wick.flac");
        assertThat(ml.run("export", "m3u", "leeds").out())
                .contains("#EXTINF:3,Moth Parade - Lamp\n" + ml.path(LEEDS + "/01 Lamp.flac") + "\n");
    }

    @Test
    void aCueImageIsOneEntry() {
        flac("Imago/Whole/image.flac", 4);
        ml.write("Imago/Whole/image.cue", """
                FILE "image.flac" WAVE
                TRACK 01 AUDIO
                INDEX 01 00:00:00
                TRACK 02 AUDIO
                INDEX 01 00:01:00
                """);
        scan();

        assertThat(ml.run("export", "m3u", "imago").out())
                .containsOnlyOnce("image.flac")
                .contains("#EXTINF:4,Imago - Whole\n");
    }

    @Test
    void namesThatNoLineCanHoldBecomeAddresses() {
        List<Path> files = List.of(flac("Odd/x/1 a\nb.flac", 1), flac("Odd/x/2 caf" + (char) 0xDCE9 + ".flac", 1));
        scan();

        assertThat(entries(ml.run("export", "m3u", "odd").out()))
                .map(entry -> Path.of(URI.create(entry)))
                .isEqualTo(files);
    }

    @Test
    void aShelvedDiskStaysInThePlaylistWithANote() throws IOException {
        Files.move(ml.root(), ml.folder().resolve("shelf"));

        Ml.Result result = ml.run("export", "m3u", "leeds");
        assertThat(entries(result.out())).hasSize(2);
        assertThat(result.err()).contains("1 album", "online:yes");
    }

    @Test
    void aTradePlaylistStartsAtTheArtistsFolders() {
        String list = ml.run("export", "m3u", "--trade", "moth").out();

        assertThat(entries(list)).containsExactly(LEEDS + "/01 Lamp.flac", LEEDS + "/02 Wick.flac");
        assertThat(list).doesNotContain(ml.folder().toString());
        assertThat(ml.run(2, "export", "m3u", "--trade", "--paths", "absolute").err())
                .contains("--without NFT");
    }

    @Test
    void libreOfficeShowsWhatWasMeantOfWorkbookAndCsv() throws IOException {
        flac("Odd/x/1.flac", 61, "ALBUM==1+1", "DATE=1977-05");
        scan();
        ml.run("export", "odd", "--output", "book.xlsx");
        ml.run("export", "odd", "--output", "table.csv");

        Programs.run(
                ml.folder(),
                "soffice",
                "-env:UserInstallation=" + ml.folder().resolve("office").toUri(),
                "--headless",
                "--convert-to",
                CELLS_AS_SHOWN,
                "--outdir",
                "seen",
                "book.xlsx",
                "table.csv");

        assertThat(ml.folder().resolve("seen/book.csv"))
                .content(ISO_8859_1)
                .containsIgnoringWhitespaces("Odd,,1977-05,=1+1,0:01:01,FLAC");
        assertThat(ml.folder().resolve("seen/table.csv"))
                .content(ISO_8859_1)
                .contains("Odd,,'1977-05,'=1+1,00:01:01,FLAC");
    }

    /** An example is a template, the command that uses it, and what that prints. */
    @Test
    void theManualsTemplatesPrintWhatItShows() throws IOException {
        ml.run("scan", Path.of("../docs/sample").toRealPath().toString());
        List<MatchResult> examples = Pattern.compile(
                        "```mustache\n(.*?)```\\s+`(export [^`]*--template (\\S+)[^`]*)`[^`]*```\\w+\n(.*?)```",
                        Pattern.DOTALL)
                .matcher(Files.readString(Path.of("../docs/lists.md")))
                .results()
                .toList();

        assertThat(examples).hasSize(2);
        for (MatchResult example : examples) {
            Files.writeString(ml.folder().resolve(example.group(3)), example.group(1));
            assertThat(ml.script(example.group(2)).out()).isEqualTo(example.group(4));
        }
    }

    private static List<String> entries(String playlist) {
        return playlist.lines().filter(line -> !line.startsWith("#")).toList();
    }
}
