package musiclist.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import musiclist.api.StreamInfo;
import musiclist.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats plugin on files that are built from their specifications. */
class OldFormatsIT extends FormatsFixture {
    @ParameterizedTest
    @CsvSource({
        "3970, 2000, 0, 294912, 16",
        "3930, 2000, 8, 73728, 24",
        "3800, 4000, 1, 73728, 8",
        "3800, 2000, 0, 9216, 16",
        "3700, 4000, 0, 9216, 16"
    })
    void knowsTheFrameSizeOfEachOldMonkeysAudio(int version, int compression, int flags, int frame, int bits)
            throws IOException {
        StreamInfo stream = sound(OldFormats.oldMonkey(version, compression, flags));
        assertThat(stream.samples()).isEqualTo(2L * frame + 1000);
        assertThat(stream.bits()).isEqualTo(bits);
    }

    @Test
    void readsMonkeysAudioAndPrefersItsApeTag() throws IOException {
        byte[] id3 = Bytes.id3(3, 0, Bytes.frame("TIT2", 0, "\0Stale"), Bytes.frame("TALB", 0, "\0Album"));
        ReadResult reading = readAny(id3, OldFormats.monkey(), Bytes.ape("Title", "Fresh"));
        assertThat(reading.stream()).isEqualTo(new StreamInfo("APE", 2, 192000, 96000, 6, 24, true, 576, null));
        assertThat(tags(reading)).isEqualTo(Map.of("TITLE", "Fresh", "ALBUM", "Album"));
    }

    @Test
    void keepsTheStatedLengthOfMonkeysAudioThatIsCutShort() throws IOException {
        ReadResult reading = readAny(Arrays.copyOf(OldFormats.monkey(), 200));
        assertThat(reading.stream().seconds()).isEqualTo(2);
        assertThat(reading.problem()).contains("cut short");
    }

    @ParameterizedTest
    @CsvSource({"4, 99", "5, 99", "6, 100"})
    void readsMusepackWithoutAMark(int version, int frames) throws IOException {
        assertThat(sound(OldFormats.oldMusepack(version)).samples()).isEqualTo(frames * 1152L - 481);
    }

    @Test
    void readsGaplessMusepack7() throws IOException {
        ReadResult reading = readAny(OldFormats.musepack7(), Bytes.ape("Title", "T"));
        assertThat(reading.stream().samples()).isEqualTo(99 * 1152 + 500);
        assertThat(reading.stream().sampleRate()).isEqualTo(48000);
        assertThat(tags(reading)).containsEntry("TITLE", "T");
    }

    @ParameterizedTest
    @CsvSource({"0, 16", "4, 0"})
    void tellsWavPack3FromWav(int lossyBits, int bits) throws IOException {
        StreamInfo stream = sound(OldFormats.wavPack3(lossyBits));
        assertThat(List.<Object>of(stream.format(), stream.seconds(), stream.bits()))
                .containsExactly("WAVPACK", 1.0, bits);
    }

    @Test
    void readsAdif() throws IOException {
        assertThat(sound(OldFormats.adif())).isEqualTo(new StreamInfo("AAC", 2, 0, 48000, 4, 0, false, 2000, null));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void takesShortensLengthFromTheHeaderThatItKeeps(int version) throws IOException {
        StreamInfo wav = sound(OldFormats.shorten(version, OldFormats.wavHeader(), 32));
        assertThat(List.<Object>of(wav.format(), wav.seconds(), wav.sampleRate(), wav.channels(), wav.bits()))
                .containsExactly("SHN", 1.0, 8000, 1, 16);
        assertThat(sound(OldFormats.shorten(version, OldFormats.aiffHeader(), 353))
                        .seconds())
                .isEqualTo(2);
    }

    @Test
    void agreesWithFfmpegsShortenDecoder() throws IOException {
        Path shorten = Files.write(folder.resolve("a.shn"), OldFormats.shorten(2, OldFormats.wavHeader(), 32));
        Programs.run(folder, "ffmpeg", "-v", "error", "-f", "shn", "-i", shorten, "a.wav");
        assertThat(sound(Files.readAllBytes(shorten)).samples())
                .isEqualTo(read(folder.resolve("a.wav")).stream().samples());
    }

    @Test
    void fallsBackOnShortensSeekTable() throws IOException {
        byte[] raw = OldFormats.shorten(2, new byte[0], 4000);
        assertThat(sound(raw).seconds()).isZero();
        assertThat(sound(raw, OldFormats.seekTable(990_000, raw.length * 99 / 100), Bytes.id3v1("T", "A", 1, 1))
                        .seconds())
                .isCloseTo(1_000_000 / 44100.0, within(0.02));
    }

    @ParameterizedTest
    @CsvSource({
        "ajkg9abcdefgh, unknown version 57",
        "MPCKAPxxxxxxxx, no stream header",
        "MAC x, cut short",
        "ADIFx, cut short",
        ".sndaaaabbbbccccddddeeee, unknown encoding"
    })
    void namesTheDamageAndKeepsTheTags(String content, String problem) throws IOException {
        ReadResult reading = readAny(Bytes.id3(3, 0, Bytes.frame("TIT2", 0, "\0T")), content);
        assertThat(reading.problem()).contains(problem);
        assertThat(tags(reading)).containsEntry("TITLE", "T");
    }

    @Test
    void listsAnApeTagOnceAndOnlyWhereThereIsOne() throws IOException {
        AudioReader reader = new AudioReader(() -> READERS);
        assertThat(reader.examine(file(OldFormats.monkey(), Bytes.ape("Title", "T")))
                        .blocks())
                .extracting("kind")
                .containsExactly("APEv2");
        assertThat(reader.examine(file(OldFormats.monkey())).blocks()).isEmpty();
    }
}
