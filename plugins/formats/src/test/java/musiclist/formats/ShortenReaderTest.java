package musiclist.formats;

import static musiclist.formats.FakeHost.stream;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import musiclist.api.StreamInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortenReaderTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void takesShortensLengthFromTheHeaderThatItKeeps(int version) throws IOException {
        StreamInfo wav = stream(SampleFiles.shorten(version, SampleFiles.wavHeader(), 32));
        assertThat(List.<Object>of(wav.format(), wav.seconds(), wav.sampleRate(), wav.channels(), wav.bits()))
                .containsExactly("SHN", 1.0, 8000, 1, 16);
        assertThat(stream(SampleFiles.shorten(version, SampleFiles.aiffHeader(), 353))
                        .seconds())
                .isEqualTo(2);
    }

    @Test
    void fallsBackOnShortensSeekTable() throws IOException {
        byte[] raw = SampleFiles.shorten(2, new byte[0], 4000);
        assertThat(stream(raw).seconds()).isZero();
        assertThat(stream(raw, SampleFiles.seekTable(990_000, raw.length * 99 / 100))
                        .seconds())
                .isCloseTo(1_000_000 / 44100.0, within(0.02));
    }

    @Test
    void agreesWithFfmpegsDecoder(@TempDir Path folder) throws IOException {
        byte[] shorten = SampleFiles.shorten(2, SampleFiles.wavHeader(), 32);
        Process ffmpeg = decode(Files.write(folder.resolve("a.shn"), shorten));

        try (InputStream samples = ffmpeg.getInputStream()) {
            assertThat(stream(shorten).samples()).isEqualTo(samples.readAllBytes().length / 2);
        }
    }

    private static Process decode(Path file) {
        try {
            return new ProcessBuilder(
                            "ffmpeg", "-nostdin", "-v", "quiet", "-f", "shn", "-i", file.toString(), "-f", "s16le", "-")
                    .start();
        } catch (IOException e) {
            return abort("ffmpeg is not installed");
        }
    }
}
