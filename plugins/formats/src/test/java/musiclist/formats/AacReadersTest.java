package musiclist.formats;

import static musiclist.formats.FakeHost.stream;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import musiclist.api.StreamInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AacReadersTest {
    @Test
    void readsAdif() throws IOException {
        assertThat(stream(SampleFiles.adif())).isEqualTo(new StreamInfo("AAC", 2, 0, 48000, 4, 0, false, 2000, null));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 50})
    void countsAdtsFrames(int frames) throws IOException {
        assertThat(stream(SampleFiles.adts(frames, 100)))
                .isEqualTo(new StreamInfo(
                        "AAC", frames * 1024 / 48000.0, frames * 1024L, 48000, 2, 0, false, frames * 100L, null));
    }

    @Test
    void countsAdtsFramesAcrossJunkAndTags() throws IOException {
        byte[] aac = SampleFiles.adts(10, 100);

        assertThat(stream("lost bytes", aac, "ID3 of the next song", aac).samples())
                .isEqualTo(20 * 1024);
    }

    @Test
    void aFewFramesInJunkAreNotAac() throws IOException {
        assertThat(new FakeHost("some junk", SampleFiles.adts(5, 100), new byte[100]).readers())
                .isEmpty();
    }

    @Test
    void estimatesTheRestOfALongAdtsFile() throws IOException {
        StreamInfo stream = stream(SampleFiles.adts(18_000, 1024));

        assertThat(stream.seconds()).isCloseTo(18_000 * 1024 / 48000.0, within(0.001));
        assertThat(stream.samples()).isZero();
    }

    @Test
    void estimatesAdtsBeyondAGapThatIsTooLongToSearch() throws IOException {
        byte[] aac = SampleFiles.adts(100, 100);

        assertThat(stream(aac, new byte[8 * aac.length], aac).seconds())
                .isCloseTo(10 * stream(aac).seconds(), within(0.01));
    }
}
