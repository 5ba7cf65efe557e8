package musiclist.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import musiclist.api.SampleLayout;
import musiclist.api.SampleSink;
import musiclist.audio.AudioReader;
import musiclist.base.ffmpeg.Ffmpeg;
import musiclist.base.report.Monitor;
import musiclist.testing.Programs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SampleReaderTest {
    private static final String NOISE = "anoisesrc=d=0.5:r=48000:seed=1:a=0.5";

    @TempDir
    Path folder;

    private static final class Collected implements SampleSink {
        final List<Double> samples = new ArrayList<>();
        SampleLayout layout;

        @Override
        public void begin(SampleLayout given) {
            layout = given;
        }

        @Override
        public void accept(double[][] channels, int count) {
            for (int at = 0; at < count; at++) {
                for (double[] channel : channels) {
                    samples.add(channel[at]);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "a.flac, flac, 2, 24, 3", "a.flac, flac, 6, 24, 63", "a.wav, pcm_u8, 1, 8, 0", "a.wav, pcm_s24le, 6, 24, 63",
        "a.wav, pcm_s32le, 2, 32, 0", "a.wav, pcm_f32le, 2, 0, 3", "a.aiff, pcm_s16be, 2, 16, 0",
                "a.m4a, alac, 2, 24, 3",
        "a.mp3, libmp3lame, 2, 0, 3"
    })
    void givesTheSamplesThatFfmpegDecodes(String name, String codec, int channels, int bits, int speakers)
            throws IOException {
        Programs.run(folder, "ffmpeg", "-f", "lavfi", "-i", NOISE, "-ac", channels, "-c:a", codec, name);
        Programs.run(folder, "ffmpeg", "-i", name, "-f", "f64be", "raw");
        DoubleBuffer raw =
                ByteBuffer.wrap(Files.readAllBytes(folder.resolve("raw"))).asDoubleBuffer();

        Collected read = read(folder.resolve(name));

        // For stereo in floating point, ffmpeg 5 names the speakers and ffmpeg 9 does not.
        int named = bits == 0 && read.layout.speakers() == 0 ? 0 : speakers;
        assertThat(read.layout).isEqualTo(new SampleLayout(48000, channels, bits, named));
        assertThat(read.samples)
                .hasSize(24000 * channels)
                .isEqualTo(Stream.generate(raw::get).limit(raw.limit()).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.flac", "a.wav", "a.m4a"})
    void failsOnAFileThatIsCutShort(String name) throws IOException {
        Programs.run(
                folder, "ffmpeg", "-f", "lavfi", "-i", NOISE.replace("d=0.5", "d=3"), "-movflags", "faststart", name);
        byte[] whole = Files.readAllBytes(folder.resolve(name));
        Path half = Files.write(folder.resolve(name), Arrays.copyOf(whole, whole.length / 2));

        assertThatThrownBy(() -> read(half)).isInstanceOf(IOException.class);
    }

    private static Collected read(Path file) throws IOException {
        Collected sink = new Collected();
        new SampleReader(Ffmpeg.find(System.getenv()).orElseThrow())
                .read(file, new AudioReader(List::of).examine(file).stream(), sink, Monitor.SILENT);
        return sink;
    }
}
