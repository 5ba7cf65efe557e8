package musiclist.decode;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import musiclist.api.DamagedAudioException;
import musiclist.audio.flac.FlacFrames;
import musiclist.base.report.Monitor;
import musiclist.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The reference encoder takes the MD5 of its input, so an equal one proves every sample. */
class FlacDecoderTest {
    private static final int SAMPLES = 20_001;
    private static final int MD5_AT = 26;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "16, 2, -0",
        "16, 2, -1",
        "16, 2, -5",
        "16, 2, -8 -e -p",
        "16, 1, -b 16",
        "16, 2, -l 32 -b 65535",
        "16, 2, -r 15 -b 32768",
        "8, 1, -5",
        "8, 3, -b 254",
        "24, 2, -8",
        "24, 6, -l 20",
        "24, 8, -b 192",
        "32, 2, -8",
        "32, 2, -0 -m",
        "32, 1, -l 32"
    })
    void decodesWhatTheReferenceEncodes(int bits, int channels, String options) throws IOException {
        Path file = encode(bits, channels, options);
        assertThat(decode(file).ffp())
                .isEqualTo(
                        Programs.run(folder, "metaflac", "--show-md5sum", file).strip());
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 16})
    void st5IsWhatShntoolTakes(int bits) throws IOException {
        Path file = encode(bits, 2, "-5");
        assertThat(Programs.run(folder, "shntool", "hash", file))
                .startsWith(decode(file).st5());
    }

    @Test
    void anyFlippedBitOrCutIsFoundWithoutAnMd5() throws IOException {
        Path file = encode(16, 2, "-b 576");
        byte[] good = Files.readAllBytes(file);
        Arrays.fill(good, MD5_AT, MD5_AT + 16, (byte) 0);
        int start = (int) FlacFrames.find(file, good.length).start();
        Random random = new Random(6);
        for (int round = 0; round < 400; round++) {
            int at = random.nextInt(start, good.length);
            byte[] bad = Arrays.copyOf(good, round % 4 == 0 ? at : good.length);
            if (at < bad.length) {
                bad[at] ^= (byte) (1 << random.nextInt(8));
            }
            Files.write(file, bad);
            assertThatThrownBy(() -> decode(file), "round %d", round).isInstanceOf(DamagedAudioException.class);
        }
    }

    @Test
    void aWholeFrameThatIsGoneIsFound() throws IOException {
        Path file = encode(16, 2, "-5");
        Programs.run(folder, "flac", "-a", "-o", "frames", file);
        int[] offsets = Files.readAllLines(folder.resolve("frames")).stream()
                .filter(line -> line.startsWith("frame="))
                .mapToInt(line -> Integer.parseInt(line.replaceAll(".*offset=(\\d+).*", "$1")))
                .toArray();
        byte[] good = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(good, offsets[2]));
        assertThatThrownBy(() -> decode(file)).hasMessageContaining("the audio ends at");
        Files.write(file, Arrays.copyOfRange(good, offsets[3], good.length), StandardOpenOption.APPEND);
        assertThatThrownBy(() -> decode(file)).hasMessageContaining("a frame is missing");
    }

    @Test
    void foreignTagsAreNoDamageAndStrayBytesAreCounted() throws IOException {
        Path file = encode(16, 2, "-5");
        Decoded plain = decode(file);
        byte[] good = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf("ID3\3\0\0\0\0\0\12".getBytes(US_ASCII), 20));
        Files.write(file, good, StandardOpenOption.APPEND);
        Files.write(file, Arrays.copyOf("TAGx".getBytes(US_ASCII), 128), StandardOpenOption.APPEND);
        assertThat(decode(file)).isEqualTo(plain);
        Files.write(file, Arrays.copyOf(good, good.length + 7));
        assertThat(decode(file)).isEqualTo(new Decoded(plain.ffp(), plain.st5(), plain.stated(), 7));
    }

    @Test
    void otherContentIsNotItsBusiness() throws IOException {
        assertThat(decode(Files.writeString(folder.resolve("a.flac"), "RIFF, and so on")))
                .isNull();
    }

    private Path encode(int bits, int channels, String options) throws IOException {
        Files.write(folder.resolve("in.raw"), signal(bits, channels));
        List<String> words = new ArrayList<>(List.of(options.split(" ")));
        words.addAll(List.of("--lax", "--force-raw-format", "--endian=little", "--sign=signed", "--sample-rate=39001"));
        words.addAll(List.of("--bps=" + bits, "--channels=" + channels, "-o", "out.flac", "in.raw"));
        Programs.run(folder, "flac", words.toArray());
        return folder.resolve("out.flac");
    }

    /** Tones with clicks, silence, full noise and wasted bits take turns, so that every kind of subframe occurs. */
    private static byte[] signal(int bits, int channels) {
        Random random = new Random(bits * 10L + channels);
        ByteBuffer bytes = ByteBuffer.allocate(SAMPLES * channels * 4).order(ByteOrder.LITTLE_ENDIAN);
        int length = 0;
        for (int at = 0; at < SAMPLES; at++) {
            double tone = Math.sin(at / 9.0) * 0.5 + Math.sin(at / 2.3) * 0.2 + Math.sin(at / 1.1) * 0.2;
            for (int channel = 0; channel < channels; channel++) {
                int loud = (int) ((tone + random.nextGaussian() / 5000) * Integer.MAX_VALUE) >> (32 - bits);
                int sample = switch (at / 4096) {
                    case 0 -> at % 999 == 0 ? -loud : loud;
                    case 1 -> -3;
                    case 2 -> random.nextInt() >> (32 - bits);
                    case 3 -> loud & ~7;
                    default -> channel == 0 ? loud : -loud;
                };
                bytes.putInt(length, sample);
                length += bits / 8;
            }
        }
        return Arrays.copyOf(bytes.array(), length);
    }

    private static Decoded decode(Path file) throws IOException {
        return FlacDecoder.decode(file, Monitor.SILENT);
    }
}
