package musiclist.lists;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import musiclist.api.Album;
import musiclist.api.Artist;
import musiclist.api.SettingException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextExporterTest {
    private final TextExporter text = new TextExporter();
    private final Album guest = SampleAlbums.tape(SampleAlbums.OWLS, "Owl Trio", null, "Demos", null);
    private final Album tokyo = SampleAlbums.tape(SampleAlbums.KIRI, "霧", "198x", "東京", 90.0);

    @Test
    void groupsByArtistAndAlignsAcrossTheList() throws IOException {
        assertThat(SampleAlbums.export(text, true, false, SampleAlbums.LIVE, guest, tokyo))
                .isEqualTo("""
                My Tapes
                ========

                Owls [NL]
                  From Delft
                  See also: 霧 [JP]
                  1977-05-08  Paradiso          1:02:03  FLAC  [AUD] [GEN=1] [SRC=FM]
                      Cut at the flip
                              Demos (Owl Trio)

                霧 [JP]
                  198x        東京                 1:30

                2 artists, 3 albums, 2 tracks, total length 1:03:33
                """);
    }

    @Test
    void anotherOrderGivesAFlatListWithTracksOnRequest() throws IOException {
        assertThat(SampleAlbums.export(text, false, true, SampleAlbums.LIVE, tokyo))
                .contains("""

                1977-05-08  Owls  NL  Paradiso  1:02:03  FLAC  [AUD] [GEN=1] [SRC=FM]
                    Cut at the flip
                    1-01.  Dawn             1:01
                    2-01.  Long Night >  1:01:02

                198x        霧    JP  東京         1:30
                """);
    }

    @Test
    void aVeryLongTitleIsKeptWholeAndWidensNoOtherRow() throws IOException {
        Album wordy = SampleAlbums.tape(SampleAlbums.KIRI, "霧", "1990", "x".repeat(200), 60.0);

        assertThat(SampleAlbums.export(text, true, false, tokyo, wordy))
                .contains("  198x  東京  1:30\n", "x".repeat(200) + "  1:00\n");
    }

    @Test
    void anAlbumOfMixedFormatsWidensNoOtherRowAndGivesUpItsPaddingToFit() throws IOException {
        Album wordy = SampleAlbums.tape(SampleAlbums.OWLS, "Owls", "1990", "x".repeat(26), 60.0);
        Album mixed = new Album(
                SampleAlbums.OWLS,
                "Odds",
                "Owls",
                "1991",
                "Odds",
                60.0,
                SampleAlbums.LIVE.options(),
                List.of(),
                List.of("FLAC", "MP3", "OPUS", "WAV"),
                1,
                4,
                Instant.EPOCH,
                List.of());

        String list = SampleAlbums.export(text, true, false, SampleAlbums.LIVE, wordy, mixed);

        assertThat(list).contains("FLAC  [AUD]", "  1991  Odds  1:00  FLAC/MP3/OPUS/WAV  [AUD] [GEN=1] [SRC=FM]\n");
        assertThat(list.lines()).allMatch(line -> line.length() <= 80);
    }

    @Test
    void aLeadingTheMakesNoOtherPerformer() throws IOException {
        Album tape = SampleAlbums.tape(SampleAlbums.OWLS, "The Owls", null, "Demos", null);

        assertThat(SampleAlbums.export(text, true, false, tape)).contains("  Demos\n");
    }

    @Test
    void anEmptyListStillHasItsTitleAndTotals() throws IOException {
        assertThat(SampleAlbums.export(text, true, false)).isEqualTo("My Tapes\n========\n\n0 artists, 0 albums\n");
    }

    @Test
    void longNotesAreWrappedForMail() throws IOException {
        Artist wordy = new Artist("k", null, "Owls", null, List.of("word ".repeat(20)), List.of());

        assertThat(SampleAlbums.export(text, true, false, SampleAlbums.tape(wordy, "Owls", null, "Tape", null)))
                .contains("Owls\n " + " word".repeat(14) + "\n " + " word".repeat(6) + "\n  Tape\n");
    }

    @Test
    void anOptionInAColumnOfItsOwnGetsHeadingsAndLeavesTheOthers() throws IOException {
        assertThat(SampleAlbums.export(
                        text, Map.of("columns", "Title, src,tracks,options,title"), true, false, SampleAlbums.LIVE))
                .contains("  Title     SRC  Tracks  Options\n", "  Paradiso  FM        2  [AUD] [GEN=1]\n")
                .doesNotContain("Cut at the flip");
    }

    @ParameterizedTest
    @ValueSource(strings = {"date,titel", "", " , ", "+", "option:"})
    void aWrongColumnIsRefusedWithTheRightOnes(String columns) {
        assertThatThrownBy(() -> SampleAlbums.export(text, Map.of("columns", columns), true, false, SampleAlbums.LIVE))
                .isInstanceOf(SettingException.class)
                .hasMessageContaining("artist, country, date");
    }

    @Property(seed = "1", tries = 200)
    void noTextBringsAControlCharacterOrALineOfItsOwn(@ForAll String noise) throws IOException {
        String hostile = "a\u001b[2J\r\n\u009b" + noise;
        Artist owner = new Artist("k", null, hostile, hostile, List.of(hostile), List.of(hostile));

        String list = SampleAlbums.export(
                text, true, true, SampleAlbums.tape(owner, "other" + hostile, hostile, hostile, 1.0));

        assertThat(list).doesNotContainPattern("[\\p{Cc}&&[^\n]]");
        assertThat(list.lines().filter(line -> !line.startsWith("  "))).hasSize(6);
    }
}
