package musiclist.album.sidefiles.setlist;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import musiclist.album.naming.TrackName;
import musiclist.testing.TextFuzz;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SetlistTest {
    private static final String HEAD = "The Kites\nTown Hall\n1 May 1977\n\nSource: AUD > reel > DAT\n2 discs\n\n";
    private static final List<TrackName> MARKED =
            files("x77-05-01d1t01.shn", "x77-05-01d1t02.shn", "x77-05-01d2t01.shn");
    private static final List<TrackName> NUMBERED = files("01.flac", "02.flac", "03.flac");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Set 1:\nd1t01 - Opener ->\nd1t02 - Slow One\n\nEncore:\nd2t01 - Closer\n\nd1t02 has a dropout",
                "x77-05-01d1t01 Opener> [5:01]\nx77-05-01d1t02. Slow One* (12:00.33)\nx77-05-01d2t01: E: Closer",
                "Disc 1\n01. Opener 5:01 -->\n02. Slow One\nDisc 2\n01. Closer\n\nNotes:\n1. A dropout\n2. A cut",
                "1) Opener >\r2) Slow One\r3) Closer\r\r  5:01.20  53141804 B  ---  x77-05-01d1t01.shn",
                "101 [05:01] Opener >\n102 [12:00] Slow One\n201 [03:00] Closer",
                "--Set I--\n\nOpener >\nSlow One\n\nEncore\nCloser\n\nThanks to the taper.",
                "CD1 1. Opener > 2. Slow One\nCD2\n(encore) 1. Closer",
                "1. Opener > 2 Slow One, 3. Closer",
                "Set 1: Opener > Slow One\n\nEncore: Closer",
                "Opener > Slow One, Closer",
                "1. Opener >\n2. Slow One\n2. Closer",
                "1-01 Opener >\n1-02 Slow One\n2-01 Closer",
                "01 Opener >\n02 Slow One\nTotal time: 17:01\n03 Closer\n\n2 with a guest\n1 new song\nd1t02 has a cut",
                "Opener >\nSlow One\n(encore)\n\nCloser",
                "Disc Seven 20:00\nTown Hall, Leeds\nOpener 5:01 >\nSlow One 12:00\nCloser 3:00",
                "Opener >\nSlow One\nCloser\n\nx77-05-01d1t01.flac:0123456789abcdef0123456789abcdef"
            })
    void titlesTheFiles(String setlist) {
        assertThat(Setlist.titles(HEAD + setlist, MARKED)).containsExactly("Opener >", "Slow One", "Closer");
        assertThat(Setlist.titles(HEAD + setlist, NUMBERED)).containsExactly("Opener >", "Slow One", "Closer");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [0:10] Gull [4:56] [0:03] % [0:14]      | Gull
            Gull 7:25] (2)                          | Gull
            Gull (acoustic)12:23                    | Gull (acoustic)
            Gull 2:00 (incomplete)                  | Gull (incomplete)
            Gull (a click at 2:00)                  | Gull
            Gull........4:56                        | Gull
            *Gull^#                                 | Gull
            //Gull [1]                              | Gull
            Gull+ -> Tide* =>                       | Gull > Tide >
            Gull, (encore)                          | Gull
            Gull #12 & 35                           | Gull #12 & 35
            Gull in C#                              | Gull in C#
            Gull 100%                               | Gull 100%
            6:40 To Leeds                           | 6:40 To Leeds
            Route 3 Blues                           | Route 3 Blues
            """)
    void timesAndFootnoteMarksAreNoPartOfATitle(String typed, String title) {
        assertThat(Setlist.titles("1. A\n2. " + typed + "\n3. C", NUMBERED)).containsExactly("A", title, "C");
    }

    @ParameterizedTest
    @ValueSource(strings = {"d1t01 A\nd1t02 B\nd1t02 C", "1. A\n2. B\nEncore:\n1. C", "1. A\n1. B\n3. C"})
    void aNumberMayRepeatOrStartAgain(String setlist) {
        assertThat(Setlist.titles(setlist, files("xd1t01.shn", "xd1t02.shn", "xd1t03.shn")))
                .containsExactly("A", "B", "C");
    }

    @ParameterizedTest
    @ValueSource(strings = {"500 Gulls", "Suite: Low Tide", "Gull, Gull"})
    void anUnnumberedTitleKeepsItsOwnNumberAndSigns(String title) {
        assertThat(Setlist.titles(HEAD + "Setlist:\nA\n" + title + "\nC", NUMBERED))
                .containsExactly("A", title, "C");
    }

    @Test
    void marksStillHoldWhereAFileIsMissing() {
        assertThat(Setlist.titles("d1t01 A\nd1t02 B\nd1t03 C\nd2t01 D", MARKED)).containsExactly("A", "B", "D");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "1. A\n2. B",
                "1. A\n2. B\n3. C\n4. D",
                "1. A\n2. B\n3. C\n5. E",
                "d1t01 A\nd1t02 B\nd1t03 C",
                "Disc 1\n1. A\nDisc 2\n1. B\n2. C",
                "Notes:\n1. A hum\n2. A cut\n3. A fade",
                "A\nB\nC\n\nD\nE\nF",
                "Ann - vocals\nBo - bass\nCy - drums",
                "d1t01 5:01\nd1t02 3:00\nd2t01 4:00",
                "Set 1: A, B\nEncore: C, D",
                "1. A 2. B 4. C",
                "Good sound, some hiss, a cut",
                "Set 1\nA\nB\nTaped by: somebody"
            })
    void givesNothingInDoubt(String setlist) {
        assertThat(Setlist.titles(HEAD + setlist, MARKED)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DR9  -0.10 dB  -11.20 dB  4:54 01-A\nDR10  -0.10 dB  -9.20 dB  4:56 02-B\nDR9  -0.20 dB  -8.72 dB  5:06 03-C",
                "1 | 0:00.00 | 4:54.12 | 0 | 22061\n2 | 4:54.12 | 3:00.00 | 22062 | 35561\n3 | 7:54.12 | 1:00.00 | 35562 | 40061",
                "Track 01: CDDA 100%\nTrack 02: CDDA 99%\nTrack 03: MPEG 95%",
                "Track 1 accurately ripped\nTrack 2 accurately ripped\nTrack 3 accurately ripped",
                "General\nFormat                          : FLAC\nCompression mode                : Lossless",
                "Title1=A\nTitle2=B\nTitle3=C",
                "01 A.opus\n02 B.opus\n03 C.opus",
                "back.jpg\nfront.jpg\ninfo.txt",
                "I walked along the quay\nAnd the tide was very low\nNobody came to meet me",
                "[00:12.30] I walked along the quay\n[00:15.00] And the tide was very low\n[00:19.10] Nobody came to meet me",
                "[Chorus]\n\nLow Tide\nHigh Tide\nNo Tide",
                "Thanks to:\n\nIda Marsh\nBo Pike\nCy Vole"
            })
    void reportsLyricsAndCreditsAreNoSetlists(String text) {
        assertThat(Setlist.titles(HEAD + text, NUMBERED)).isEmpty();
        assertThat(Setlist.titles("Low Tide\n\n" + text, NUMBERED)).isEmpty();
    }

    @Test
    void aListWithoutHeadingNeedsAShowOrCapitals() {
        assertThat(Setlist.titles("Low Tide\n\nGulls cry\nRain falls\nNobody comes", NUMBERED))
                .isEmpty();
        assertThat(Setlist.titles(HEAD + "Gulls cry\nRain falls\nNobody comes", NUMBERED))
                .hasSize(3);
        assertThat(Setlist.titles("Low Tide\n\nOpener\nSlow One\nCloser", NUMBERED))
                .hasSize(3);
    }

    @Test
    void aReportBelowASetlistDoesNoHarm() {
        String text = "1. A\n2. B (raised 3 dB)\n3. C\n\nTrack 1: CDDA\nTrack 2: CDDA\nTrack 3: CDDA";
        assertThat(Setlist.titles(text, NUMBERED)).containsExactly("A", "B (raised 3 dB)", "C");
    }

    @Test
    void anEqualCountIsNotEnoughWhereTheFilesHaveAGap() {
        assertThat(Setlist.titles("1. A\n2. B\n3. C", files("01.flac", "02.flac", "04.flac")))
                .isEmpty();
    }

    @Test
    void aDamagedTextTitlesAllFilesOrNone() {
        TextFuzz.run(
                text -> {
                    List<String> titles = Setlist.titles(text, MARKED);
                    assertThat(titles.size()).isIn(0, 3);
                    assertThat(titles).noneMatch(String::isBlank);
                },
                HEAD + "Set 1:\nd1t01 - A ->\nd1t02 - B [1:00]\nd2t01 - C",
                "1. A\n2. B*\n3. C",
                "CD1 1. A 2 B [1:00] 3. C",
                "Set 1: A > B, C",
                "Set 1\nA >\nB\nE: C");
    }

    private static List<TrackName> files(String... names) {
        return Stream.of(names).map(TrackName::parse).toList();
    }
}
