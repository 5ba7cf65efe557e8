package musiclist.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import musiclist.testing.Ml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest extends Shelf {
    @Test
    void textListsWhatMatchesUnderItsArtist() {
        assertThat(ml.run("export", "text", "--without", "NFT", "--title", "Swaps")
                        .out())
                .containsSubsequence("Swaps", "Moth Parade", "Leeds", "Zoë", "Été", "GEN=1", "Tape")
                .doesNotContain("Dusk", "Wick");
        assertThat(ml.run("export", "text", "leeds", "--tracks").out()).containsSubsequence("Lamp", "Wick");
    }

    @Test
    void aFileNameWithoutItsFlagGetsAHint() {
        assertThat(ml.run(2, "export", "list.html").err()).contains("list.html, put --output before");
        assertThat(ml.run("export", "text", "list.txt").err()).contains("list.txt, put --output before");
        assertThat(ml.run("export", "text", "st.stephen", "info:notes.txt").err())
                .doesNotContain("--output");
    }

    @Test
    void theOutputFileTellsTheFormatAndJsonHoldsNoPath() {
        assertThat(ml.run("export", "--trade", "--tracks", "--output", "list.json")
                        .out())
                .isEmpty();
        assertThat(ml.folder().resolve("list.json"))
                .content(UTF_8)
                .contains("\"Leeds\"", "\"Wick\"")
                .doesNotContain("Dusk", ml.folder().toString());
        assertThat(ml.run("export", "json", "--sort", "date").json().findValuesAsText("title"))
                .containsSubsequence("Été", "Leeds", "Dusk", "Tape");
    }

    @Test
    void tradeLeavesOutMarkedAlbumsAndThoseWithAnUnreadableIni() {
        ml.write("Zoë/Tape/album.ini", "album.option[NFT yes");
        ml.folders("Zoë/Secret [HIDDEN]");
        scan();
        Ml.Result result = ml.run("export", "text", "--trade");
        assertThat(result.out()).contains("Leeds").doesNotContain("Dusk", "Tape", "Secret");
        assertThat(result.err()).contains("Left out 3 albums");
    }

    @Test
    void tradeLeavesOutWhatLiesInsideAWithheldAlbumUnlessItSaysOtherwise() {
        tracks(LEEDS + "/Soundcheck/1.flac", LEEDS + "/Interview [NFT=no]/1.flac");
        ml.write(LEEDS + "/album.ini", "album.option[NFT]=yes");
        scan();
        assertThat(ml.run("export", "text", "--trade", "NOT", "title=Leeds").out())
                .contains("Interview")
                .doesNotContain("Soundcheck");
    }

    @ParameterizedTest
    @CsvSource({"2027-06-01T23:00:00Z, false", "2027-06-02T00:00:00Z, true"})
    void aDatedNftHoldsThroughThatDay(Instant now, boolean offered) {
        ml.run("set", "album.option[NFT]=2027-06-01", "--where", "leeds");
        assertThat(ml.at(now).run("export", "text", "--trade").out().contains("Leeds"))
                .isEqualTo(offered);
    }

    @ParameterizedTest
    @ValueSource(strings = {"01 Lamp.flac", "album.ini", "rip.CUE", "show.ffp"})
    void aListNeverReplacesAFileOfTheLibrary(String name) {
        Path file = ml.write(LEEDS + "/" + name, "mine");
        ml.run(2, "export", "text", "--output", file.toString());
        assertThat(file).hasContent("mine");
    }

    @Test
    void aWrongFormatOrPlaceIsNamed() {
        assertThat(ml.run(2, "export", "scroll").err()).contains("scroll", "text");
        assertThat(ml.run(1, "export", "text", "--output", "nowhere/list.txt").err())
                .contains("nowhere/list.txt");
    }
}
