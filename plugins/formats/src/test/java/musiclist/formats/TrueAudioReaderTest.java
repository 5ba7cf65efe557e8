package musiclist.formats;

import static musiclist.formats.FakeHost.stream;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import musiclist.api.StreamInfo;
import org.junit.jupiter.api.Test;

class TrueAudioReaderTest {

    @Test
    void readsTheHeader() throws IOException {
        assertThat(stream(SampleFiles.trueAudio(96000)))
                .isEqualTo(new StreamInfo("TTA", 2, 192000, 96000, 2, 24, true, 100, null));
    }

    @Test
    void refusesAHeaderWithoutARate() {
        assertThatThrownBy(() -> stream(SampleFiles.trueAudio(0))).hasMessage("the TTA header states no sample rate");
    }
}
