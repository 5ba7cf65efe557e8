package musiclist.work.tagging;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** mutagen reads the frames that ml writes. */
class ValidId3Test extends TaggingFixture {
    @ParameterizedTest
    @CsvSource({
        "3, 1977, TYER=1977",
        "3, 1977-05-08, TDAT=0805 TYER=1977",
        "3, 1977-05, TXXX=DATE=1977-05 TYER=1977",
        "3, 1977-05-08 late, TDAT=0805 TXXX=DATE=1977-05-08 late TYER=1977",
        "3, 197x, TXXX=DATE=197x",
        "4, 1977-05, TDRC=1977-05",
        "4, 1977-05-xx, TDRC=1977-05 TXXX=DATE=1977-05-xx",
        "4, 8 May 1977, TDRC=1977 TXXX=DATE=8 May 1977"
    })
    void aDateIsValidAndComesBackWhole(int version, String date, String frames) {
        Path file = mp3(id3(version, frame(version, "TYER", "\0" + 1908) + frame(version, "TDAT", "\0" + 3112)), "");

        change("tag", "DATE=" + date);

        assertThat(mutagen(file, "' '.join(id3.ID3(path, translate=False).pprint().splitlines())"))
                .isEqualTo(frames);
        assertThat(exported()).containsExactly("DATE=" + date);
        assertThat(allTracks("date")).containsExactly(date);
        assertThat(change("tag", "DATE=" + date).out()).isEqualTo("Nothing to change.\n");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void eachAddedTextIsAFrameAndOtherLanguagesStay(int version) {
        String old = frame(version, "USLT", "\0deu\0Ebbe") + frame(version, "COMM", "\0eng\0Hiss");
        Path file = mp3(id3(version, old + frame(version, "COMM", "\0engTaper\0Row 3")), "");

        change("tag", "--add", "LYRICS=Low tide", "LYRICS=Marée", "COMMENT=Кассета", "ARTIST=Žena", "ARTIST=Björk");

        assertThat(mutagen(file, "f.tags.pprint()").lines())
                .containsExactlyInAnyOrder(
                        "USLT==deu=Ebbe",
                        "USLT==eng=Low tide",
                        "USLT==und=Marée",
                        "COMM==eng=Hiss",
                        "COMM==und=Кассета",
                        "COMM=Taper=eng=Row 3",
                        "TPE1=Žena / Björk");
        change("tag", "COMMENT=Clean");
        assertThat(exported()).contains("COMMENT=Clean", "COMMENT:Taper=Row 3").doesNotContain("COMMENT=Hiss");
    }
}
