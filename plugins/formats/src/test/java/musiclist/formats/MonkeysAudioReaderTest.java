package musiclist.formats;

import static musiclist.formats.FakeHost.stream;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import musiclist.api.AudioContent;
import musiclist.api.StreamInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MonkeysAudioReaderTest {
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
        StreamInfo stream = stream(SampleFiles.oldMonkey(version, compression, flags));
        assertThat(stream.samples()).isEqualTo(2L * frame + 1000);
        assertThat(stream.bits()).isEqualTo(bits);
    }

    @Test
    void readsTheHeaderBehindTheDescriptorAndAsksForTheApeTag() throws IOException {
        AudioContent content = new FakeHost(SampleFiles.monkey()).read();

        assertThat(content.stream()).isEqualTo(new StreamInfo("APE", 2, 192000, 96000, 6, 24, true, 576, null));
        assertThat(content.blocks()).containsExactly(FakeHost.APE);
    }

    @Test
    void keepsTheStatedLengthOfAFileThatIsCutShort() throws IOException {
        FakeHost host = new FakeHost(Arrays.copyOf(SampleFiles.monkey(), 200));

        assertThat(host.read().stream().seconds()).isEqualTo(2);
        assertThat(host.problems).containsExactly("the file is cut short: its audio ends early");
    }
}
