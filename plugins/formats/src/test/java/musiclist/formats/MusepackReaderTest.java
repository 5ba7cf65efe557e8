package musiclist.formats;

import static musiclist.formats.FakeHost.stream;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import musiclist.api.StreamInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MusepackReaderTest {
    @ParameterizedTest
    @CsvSource({"4, 99", "5, 99", "6, 100"})
    void readsTheVersionsWithoutMagicBytes(int version, int frames) throws IOException {
        assertThat(stream(SampleFiles.oldMusepack(version)).samples()).isEqualTo(frames * 1152L - 481);
    }

    @Test
    void version7CountsOnlyTheUsedPartOfItsLastFrame() throws IOException {
        StreamInfo stream = stream(SampleFiles.musepack7());

        assertThat(stream.samples()).isEqualTo(99 * 1152 + 500);
        assertThat(stream.sampleRate()).isEqualTo(48000);
    }

    @Test
    void version8LeavesOutItsLeadingSilence() throws IOException {
        assertThat(stream(SampleFiles.musepack8()))
                .isEqualTo(new StreamInfo("MPC", 2, 96000, 48000, 2, 0, false, 25, null));
    }
}
