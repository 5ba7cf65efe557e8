package musiclist.album.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import musiclist.testing.Json;
import musiclist.testing.LibraryFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CueSheetsTest extends LibraryFixture {
    private static final String HEAD = "PERFORMER \"Moth Parade\"\nTITLE \"Dusk\"\nREM DATE 1999\n";

    /** Returns a sheet's lines for one file, with a track every four seconds. An empty title is left out. */
    private static String file(String name, int firstNumber, String... titles) {
        StringBuilder text = new StringBuilder("FILE \"" + name + "\" WAVE\n");
        for (int at = 0; at < titles.length; at++) {
            text.append("TRACK ").append(firstNumber + at).append(" AUDIO\n");
            text.append(titles[at].isEmpty() ? "" : "TITLE \"" + titles[at] + "\"\n");
            text.append("INDEX 01 00:0").append(at * 4).append(":00\n");
        }
        return text.toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Image.flac", "image.WAV", "C:\\rips\\Image.ape"})
    void aSheetSplitsItsImageWhateverThatWasCalled(String named) throws IOException {
        Path image = flac("A/x/Image.flac", 10);
        ml.write("A/x/rip.cue", HEAD + file(named, 1, "Lamp", "Wick"));
        assertThat(Json.row(scan(), "tracks", "problems")).isEqualTo("2|0");
        assertThat(allTracks("key", "title", "seconds")).containsExactly("Image.flac|Lamp|4", "Image.flac|Wick|6");
        assertThat(albums("artist", "date", "title", "seconds", "bytes"))
                .containsExactly("Moth Parade|1999|Dusk|10|" + Files.size(image));
    }

    @Test
    void twoSheetsCountOnceAndTheOneWithTitlesWins() {
        flac("A/x/i.flac", 10, "CUESHEET=" + file("i.wav", 1, "", "", ""));
        ml.write("A/x/a.cue", file("i.wav", 1, "", ""));
        ml.write("A/x/b.cue", file("i.flac", 1, "Lamp", "Wick"));
        scan();
        assertThat(allTracks("title")).containsExactly("Lamp", "Wick");
    }

    @Test
    void oneSheetMayNameSeveralFilesAndTheirTagsBeatIt() {
        flac("A/x/side a.flac", 10);
        flac("A/x/end.flac", 2, "TITLE=Tagged");
        ml.write("A/x/a.cue", file("side a.wav", 1, "Lamp", "Wick") + file("end.wav", 3, "Soot"));
        scan();
        assertThat(allTracks("trackNumber", "title", "seconds")).containsExactly("1|Lamp|4", "2|Wick|6", "3|Tagged|2");
    }

    @Test
    void imagesThatEachCountFromOneAreDiscs() {
        flac("A/x/a.flac", 10, "CUESHEET=" + file("a.wav", 1, "W", "X"));
        flac("A/x/b.flac", 10, "CUESHEET=" + file("b.wav", 1, "Y", "Z"));
        scan();
        assertThat(allTracks("disc", "trackNumber", "title")).containsExactly("1|1|W", "1|2|X", "2|1|Y", "2|2|Z");
    }

    @ParameterizedTest
    @CsvSource({
        "Lamp, 2/10, '', Lamp",
        "Lamp, 1, '', Lamp",
        "Dusk, 2, '', Dusk",
        "Dusk, 1, '', Track 1;Track 2",
        "Lamp, '', '', Track 1;Track 2",
        "Lamp, 0, '', Track 1;Track 2",
        "Lamp, 1, Part, Part;Part"
    })
    void bareIndexPointsDoNotSplitAFileTaggedAsOneTrack(String title, String number, String cueTitle, String expected) {
        flac(
                "A/x/i.flac",
                10,
                "ALBUM=Dusk",
                "TITLE=" + title,
                "TRACKNUMBER=" + number,
                "CUESHEET=" + file("i.wav", 1, cueTitle, cueTitle));
        scan();
        assertThat(allTracks("title")).containsExactly(expected.split(";", -1));
    }

    @Test
    void theWholeDiscsSheetInsideOneTrackIsIgnored() {
        flac("A/x/01 Lamp.flac", 3, "CUESHEET=" + file("i.wav", 1, "X", "Y"));
        scan();
        assertThat(allTracks("title")).containsExactly("Lamp");
    }

    @Test
    void aSheetThatNamesNothingInItsAlbumIsReported() {
        tracks("A/x/01 a.flac", "A/y/other.flac");
        ml.write("A/x/rip.cue", file("../y/other.flac", 1, "X", "Y"));
        assertThat(ml.run("scan", "music").err()).contains("rip.cue", "not in this album");
        assertThat(allTracks("title")).containsExactly("a", "other");
    }

    @Test
    void aLegacySheetIsReadInTheListsCodePage() {
        flac("A/x/i.flac", 10);
        ml.write("ml.ini", "list.encoding = windows-1251");
        ml.write("A/x/i.cue", file("i.flac", 1, "Да", "Нет").getBytes(Charset.forName("windows-1251")));
        scan();
        assertThat(allTracks("title")).containsExactly("Да", "Нет");
    }

    @ParameterizedTest
    @ValueSource(strings = {"i.wav", "i.flac", "i.wav i.flac"})
    void anImageKeptInTwoFormatsCountsOnce(String named) {
        flac("A/x/i.flac", 10, "GENRE=Folk");
        flac("A/x/i.wav", 10);
        for (String name : named.split(" ", -1)) {
            ml.write("A/x/" + name + ".cue", file(name, 1, "Lamp", "Wick"));
        }
        assertThat(ml.run("scan", "music").err()).contains("i.wav: holds the same tracks as i.flac");
        assertThat(allTracks("key", "title", "seconds")).containsExactly("i.flac|Lamp|4", "i.flac|Wick|6");
    }

    @Test
    void anImageBesideItsSplitTracksCountsOnceButNotBesideOtherMusic() {
        for (String album : new String[] {"x", "y"}) {
            flac("A/" + album + "/i.flac", 10);
            flac("A/" + album + "/01 Lamp.flac", 4);
            flac("A/" + album + "/02 Wick.flac", album.equals("x") ? 6 : 16);
            ml.write("A/" + album + "/i.cue", file("i.wav", 1, "Lamp", "Wick"));
        }
        assertThat(ml.run("scan", "music").err()).containsOnlyOnce("holds the same tracks as the files beside it");
        assertThat(albums("key", "seconds")).containsExactly("x|10", "y|30");
    }
}
