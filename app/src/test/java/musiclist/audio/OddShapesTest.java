package musiclist.audio;

import static musiclist.audio.Bytes.big;
import static musiclist.audio.Bytes.frame;
import static musiclist.audio.Bytes.id3;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import musiclist.api.StreamInfo;
import musiclist.audio.iff.PcmSamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that are rare but real: written to a pipe, by old programs, or with junk in front. */
class OddShapesTest extends ReadingFixture {
    private static final Map<String, String> TAGS = Map.of("TITLE", "Süd", "ARTIST", "Band");

    @ParameterizedTest
    @CsvSource({"a.aiff, '', 0.001", "a.wav, -c:a adpcm_ms, 0.05", "a.wav, -c:a adpcm_ima_wav, 0.05", "a.wma, '', 0.3"})
    void measuresWhatWasWrittenToAPipe(String name, String options, double tolerance) throws IOException {
        ReadResult reading = read(encode(name, "-seekable 0 " + options));
        assertThat(reading.stream().seconds()).isCloseTo(2, within(tolerance));
        assertThat(reading.problem()).isNull();
    }

    @ParameterizedTest
    @CsvSource({"a.m4a, -movflags use_metadata_tags", "a.3gp, -c:a aac"})
    void readsTheTagsOfQuickTimeAnd3gpp(String name, String options) throws IOException {
        assertThat(tagsWithoutEncoder(read(encode(name, "-metadata album=父 -metadata date=1999 " + options))))
                .isEqualTo(Map.of("TITLE", "Süd", "ARTIST", "Band", "ALBUM", "父", "DATE", "1999"));
    }

    @Test
    void findsTheSamplesOfAnAiffFromAPipe() throws IOException {
        Path file = encode("a.aiff", "-seekable 0");
        assertThat(PcmSamples.find(file, Files.size(file)))
                .extracting("length", "cutShort")
                .containsExactly(176_400L, false);
    }

    @Test
    void readsQuickTimeWithoutAFileType() throws IOException {
        byte[] bytes = Files.readAllBytes(encode("a.mov", "-c:a aac"));
        System.arraycopy(Bytes.of("free"), 0, bytes, 4, 4);
        assertThat(tagsWithoutEncoder(readBytes(bytes))).isEqualTo(TAGS);
    }

    @ParameterizedTest
    @CsvSource({"a.mp3, ''", "a.ogg, -c:a libvorbis"})
    void findsTagsAndAudioBehindJunk(String name, String options) throws IOException {
        ReadResult reading = readBytes("HTTP/1.0 200 OK\r\n\r\n", Files.readAllBytes(encode(name, options)));
        assertThat(tagsWithoutEncoder(reading)).isEqualTo(TAGS);
        assertThat(reading.stream().seconds()).isCloseTo(2, within(0.06));
    }

    @Test
    void readsAnApeTagInFrontOfTheAudio() throws IOException {
        byte[] tag = Bytes.ape("Title", "T");
        byte[] header = Arrays.copyOfRange(tag, tag.length - 32, tag.length);
        assertThat(tags(readBytes(header, tag, Bytes.mpeg(50)))).isEqualTo(Map.of("TITLE", "T"));
    }

    @Test
    void stepsOverAnId3FrameWithAnIllegalName() throws IOException {
        byte[] tag = id3(3, 0, frame("©cmt", 0, "\0remark"), frame("TIT2", 0, "\0T"));
        assertThat(tags(readBytes(tag, Bytes.mpeg(9)))).isEqualTo(Map.of("TITLE", "T"));
    }

    @Test
    void readsBigEndianWav() throws IOException {
        byte[] format = Bytes.of(big(1, 2), big(1, 2), big(8000, 4), big(16000, 4), big(2, 2), big(16, 2));
        byte[] info = Bytes.of("LIST", big(16, 4), "INFO", "INAM", big(4, 4), "Air\0");
        Path file = file(
                "RIFX",
                big(16060, 4),
                "WAVE",
                "fmt ",
                big(16, 4),
                format,
                info,
                "data",
                big(16000, 4),
                new byte[16000]);
        assertThat(read(file).stream()).isEqualTo(new StreamInfo("WAV", 1, 8000, 8000, 1, 16, true, 16000, null));
        assertThat(tags(read(file))).isEqualTo(Map.of("TITLE", "Air"));
        assertThat(PcmSamples.find(file, Files.size(file)))
                .isEqualTo(new PcmSamples(68, 16000, 2, 16, true, true, false));
    }
}
