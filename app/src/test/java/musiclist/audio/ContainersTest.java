package musiclist.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static musiclist.audio.Bytes.big;
import static musiclist.audio.Bytes.dffChunk;
import static musiclist.audio.Bytes.frame;
import static musiclist.audio.Bytes.id3;
import static musiclist.audio.Bytes.little;
import static musiclist.audio.Bytes.riff;
import static musiclist.audio.Bytes.wavFormat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import musiclist.api.StreamInfo;
import musiclist.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContainersTest extends ReadingFixture {
    @ParameterizedTest
    @CsvSource({
        "a.mp3, -ar 22050 -ac 2, MP3, 22050, 2, 0",
        "a.mp3, -ar 11025 -q:a 4, MP3, 11025, 1, 0",
        "a.m4a, -ac 6, AAC, 44100, 6, 0",
        "a.m4a, -ac 1 -movflags frag_keyframe+empty_moov -frag_duration 500000, AAC, 44100, 1, 0",
        "a.m4a, -c:a alac -ar 96000 -sample_fmt s32p, ALAC, 96000, 1, 24",
        "a.mp4, -c:a flac -ar 96000 -strict -2, FLAC, 96000, 1, 16",
        "a.mp4, -c:a libopus, OPUS, 48000, 1, 0",
        "a.mp4, -c:a libmp3lame, MP3, 44100, 1, 0",
        "a.mp4, -c:a ac3 -ac 6, AC3, 44100, 6, 0",
        "a.mov, -c:a aac, AAC, 44100, 1, 0",
        "a.wma, -ac 2, WMA, 44100, 2, 0",
        "a.ogg, -c:a libvorbis, VORBIS, 44100, 1, 0",
        "a.aiff, -write_id3v2 1, AIFF, 44100, 1, 16"
    })
    void readsWhatEncodersWrite(String name, String options, String format, int rate, int channels, int bits)
            throws IOException {
        ReadResult reading = read(Files.move(encode(name, options), folder.resolve("misnamed.flac")));
        assertThat(reading.stream())
                .extracting("format", "sampleRate", "channels", "bits", "lossless")
                .containsExactly(format, rate, channels, bits, bits > 0);
        assertThat(reading.stream().seconds()).isCloseTo(2, within(0.15));
        assertThat(tagsWithoutEncoder(reading)).isEqualTo(Map.of("TITLE", "Süd", "ARTIST", "Band"));
        assertThat(reading.problem()).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "a.wav, -c:a pcm_s24le, true", "a.wav, -c:a pcm_f32le, true", "a.wav, -rf64 always, true",
                "a.wav, -c:a pcm_alaw, false",
        "a.wav, -c:a adpcm_ms, false", "a.wav, -c:a libmp3lame, false", "a.aiff, -c:a pcm_s16le, true",
                "a.aiff, -c:a adpcm_ima_qt, false"
    })
    void readsTextChunksAsLegacyBytesWithAnyCodec(String name, String options, boolean lossless) throws IOException {
        ReadResult reading = read(encode(name, options));
        assertThat(reading.tags()).contains(new Tag("TITLE", "SÃ¼d", true));
        assertThat(reading.stream().seconds()).isCloseTo(2, within(0.06));
        assertThat(reading.stream().lossless()).isEqualTo(lossless);
    }

    @Test
    void tellsMp2FromMp3() throws IOException {
        assertThat(read(encode("a.mp2", "")).stream().format()).isEqualTo("MP2");
    }

    @Test
    void prefersId3ToInfoInWavAndCopesWithMissingPadding() throws IOException {
        byte[] info = riff("LIST", "INFO", "INAM", little(3, 4), "Old", riff("IART", "Band"));
        ReadResult reading = readBytes(riff(
                "RIFF",
                "WAVE",
                wavFormat(),
                info,
                riff("data", new byte[16000]),
                riff("id3 ", id3(3, 0, frame("TIT2", 0, "\0New")))));
        assertThat(tags(reading)).isEqualTo(Map.of("TITLE", "New", "ARTIST", "Band"));
    }

    @ParameterizedTest
    @CsvSource({"0, false", "4294967295, false", "32000, true"})
    void measuresTheAudioThatAWavReallyHolds(long stated, boolean cutShort) throws IOException {
        ReadResult reading =
                readBytes("RIFF", little(0, 4), "WAVE", wavFormat(), "data", little(stated, 4), new byte[16000]);
        assertThat(reading.stream().seconds()).isEqualTo(1);
        assertThat(reading.problem() != null).isEqualTo(cutShort);
    }

    @Test
    void readsDsf() throws IOException {
        ReadResult reading = readBytes(Bytes.dsf(id3(3, 0, frame("TIT2", 0, "\0T"))));
        assertThat(reading.stream()).isEqualTo(new StreamInfo("DSF", 0.1, 282240, 2822400, 2, 1, true, 73728, null));
        assertThat(tags(reading)).containsEntry("TITLE", "T");
    }

    @Test
    void readsPlainAndCompressedDff() throws IOException {
        ReadResult plain = readBytes(Bytes.dff(
                dffChunk("DSD ", new byte[7056]), dffChunk("DIIN", dffChunk("DITI", big(3, 4), "Air"))));
        assertThat(plain.stream().seconds()).isEqualTo(0.01);
        assertThat(tags(plain)).containsEntry("TITLE", "Air");
        assertThat(readBytes(Bytes.dff(dffChunk("DST ", dffChunk("FRTE", big(150, 4), big(75, 2))))).stream()
                        .seconds())
                .isEqualTo(2);
    }

    @Test
    void followsVorbisCommentsAcrossPagesAndGaps() throws IOException {
        Path file = encode("a.ogg", "-c:a libvorbis -metadata album=" + "x".repeat(100_000));
        byte[] bytes = Files.readAllBytes(file);
        ReadResult reading =
                readBytes(Arrays.copyOf(bytes, 58), new byte[99], Arrays.copyOfRange(bytes, 58, bytes.length));
        assertThat(tags(reading).get("ALBUM")).hasSize(100_000);
        assertThat(reading.stream().samples()).isEqualTo(88200);
    }

    @Test
    void countsNoSamplesAtANegativeRate() throws IOException {
        byte[] bytes = Files.readAllBytes(encode("a.m4a", "-c:a alac"));
        bytes[new String(bytes, ISO_8859_1).lastIndexOf("alac") + 4 + 24] = -1;
        assertThat(readBytes(bytes).stream())
                .extracting("sampleRate", "samples", "seconds")
                .containsExactly(0, 0L, 2.0);
    }

    @Test
    void saysThatAnMp4IsCutShort() throws IOException {
        byte[] bytes = Files.readAllBytes(encode("a.m4a", ""));
        assertThat(readBytes(Arrays.copyOf(bytes, bytes.length / 2)).problem()).contains("cut short");
    }
}
