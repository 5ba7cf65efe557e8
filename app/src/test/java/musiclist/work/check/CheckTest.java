package musiclist.work.check;

import static musiclist.testing.AudioFiles.flac;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import musiclist.testing.Ml;
import musiclist.testing.Slashes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckTest {
    private Ml ml;

    @BeforeEach
    void open(@TempDir Path folder) {
        ml = new Ml(folder);
    }

    /** Scans, and returns "kind path: message" for each finding. */
    private List<String> findings(int status, String... more) {
        ml.run("scan", "music");
        List<String> lines = new ArrayList<>();
        for (JsonNode row : ml.run(
                        status,
                        Stream.concat(Stream.of("check", "--json"), Stream.of(more))
                                .toArray(String[]::new))
                .json()) {
            assertThat(row.get("mend").asText()).isNotEmpty();
            lines.add(row.get("kind").asText() + " "
                    + Slashes.forward(
                            ml.root().relativize(Path.of(row.get("path").asText()))) + ": "
                    + row.get("problem").asText());
        }
        return lines;
    }

    private void files(String album, String... names) {
        for (String name : names) {
            flac(ml.path(album + "/" + name + ".flac"), 0.2);
        }
    }

    @Test
    void usualHabitsAreNoProblem() {
        files("Tern/Counting on", "CD1/01", "CD1/02", "CD2/03", "CD2/04");
        files("Tern/Hundreds", "101", "102", "201");
        files("Tern/With a hidden track", "00", "01");
        files("Tern", "07 Loose");
        flac(
                ml.path("The Tern/1977-05-08, Town Hall/01.flac"),
                0.2,
                "ARTIST=Tern",
                "ALBUM=Live at the town hall",
                "DATE=1977");
        flac(ml.path("Tern/tn77-05-08.sbd.flac16/01.flac"), 0.2, "ALBUM=Town Hall", "DATE=1977-05-08");
        flac(ml.path("Various/Sampler/01.flac"), 0.2, "ARTIST=One", "DATE=1970");
        flac(ml.path("Various/Sampler/02.flac"), 0.2, "ARTIST=Two", "DATE=1980");
        for (String artist : List.of("1 Tern", "2 Tern", "3 Tern with Skua")) {
            flac(ml.path("Tern/Guests/" + artist + ".flac"), 0.2, "ARTIST=" + artist.substring(2));
        }

        assertThat(findings(0)).isEmpty();
        assertThat(ml.run("check").out()).isEqualTo("No problems found.\n");
    }

    @Test
    void namesWhatCouldNotBeRead() {
        files("Tern/Pier", "01");
        ml.write("Tern/Pier/02.mp3", "a web page");
        ml.write("Tern/Pier/album.ini", "; fine\nno equals sign [\n");
        ml.write(
                "Tern/Pier/other.cue",
                "FILE \"gone.wav\" WAVE\nTRACK 01 AUDIO\nINDEX 01 00:00:00\nFILE \"too.wav\" WAVE\nTRACK 02 AUDIO\nINDEX 01 00:00:00\n");

        assertThat(findings(1))
                .map(line -> line.substring(0, line.indexOf(':')))
                .containsExactlyInAnyOrder(
                        "audio Tern/Pier/02.mp3", "ini Tern/Pier/album.ini", "cue Tern/Pier/other.cue");
        assertThat(ml.run(1, "check").out()).contains("album.ini:2\n", "To mend: ", "3 problems.");
    }

    @Test
    void pointsAtTheLineOfACueSheet() {
        files("Tern/Pier", "01");
        ml.write("Tern/Pier/pier.cue", "FILE \"01.flac\" WAVE\nTRACK 01 AUDIO\nINDEX 01 soon\n");

        assertThat(findings(1)).singleElement().asString().startsWith("cue Tern/Pier/pier.cue");
        assertThat(ml.run(1, "check").out()).contains("pier.cue:3\n", "expected INDEX 01");
    }

    @Test
    void findsGapsAndRepeats() {
        files("Tern/Pier", "02", "03 a", "03 b", "07");
        files("Tern/Box", "CD1/01", "CD3/01", "CD3/03");

        assertThat(findings(0))
                .containsExactly(
                        "numbers Tern/Box: track numbers are missing on disc 3: 2",
                        "numbers Tern/Box: disc numbers are missing: 2",
                        "numbers Tern/Pier: track numbers are missing: 1, 4-6",
                        "numbers Tern/Pier: track numbers are repeated: 3");
    }

    @Test
    void findsTagsThatDisagreeUntilAnIniSettlesIt() {
        flac(
                ml.path("Tern/1977-05-08, Pier/01.flac"),
                0.2,
                "ARTIST=Skua",
                "ALBUM=Harbour",
                "DATE=1978",
                "TRACKNUMBER=2");
        flac(ml.path("Tern/1977-05-08, Pier/02.flac"), 0.2, "ARTIST=Skua", "DATE=1978", "TRACKNUMBER=1");

        assertThat(findings(0))
                .containsExactly(
                        "tags Tern/1977-05-08, Pier: the tag gives the artist \"Skua\", the folder \"Tern\"",
                        "tags Tern/1977-05-08, Pier: the tag gives the date \"1978\", the folder \"1977-05-08\"",
                        "tags Tern/1977-05-08, Pier/02.flac: its tag makes it track 1, but its name has another number (likewise 1 more file)",
                        "tags Tern/1977-05-08, Pier: the album tags differ: none in 1 track, \"Harbour\" in 1 track");
        ml.run("set", "album.artist=Skua", "album.date=1978", "--where", "pier");
        assertThat(findings(0)).hasSize(2);
    }

    @Test
    void suggestsWhoADanglingReferenceMeans() {
        ml.folders("Skua [NO]/Tape")
                .write("Tern/artist.ini", "artist.seeAlso[] = Skua\nartist.seeAlso[] = \"Skua [NO]\"\n");

        assertThat(findings(0))
                .containsExactly("reference Tern/artist.ini: artist.seeAlso[] names \"Skua\", who is on no disk");
        assertThat(ml.run("check").out()).contains("write \"Skua [NO]\"");
    }

    @Test
    void narrowsByFilterAndKind() {
        files("Tern/Pier", "02");
        ml.write("Skua/Cliff/01.mp3", "");

        assertThat(findings(0, "pier")).singleElement().asString().startsWith("numbers");
        assertThat(findings(1, "--kind", "audio")).singleElement().asString().contains("Cliff");
        assertThat(ml.run(2, "check", "--kind", "tag").err()).contains("tags");
    }
}
