package musiclist.formats;

import static musiclist.formats.FakeHost.comment;
import static musiclist.formats.FakeHost.stream;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import musiclist.api.AudioContent;
import musiclist.api.StreamInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OggReadersTest {

    @Test
    void opusIsAlways48KhzAndLeavesOutItsPreSkip() throws IOException {
        AudioContent content = new FakeHost(SampleFiles.opus(96312, "OpusTagscomment")).read();

        assertThat(content.stream()).isEqualTo(new StreamInfo("OPUS", 2, 96000, 48000, 2, 0, false, 6, null));
        assertThat(content.blocks()).containsExactly(comment("comment"));
    }

    @Test
    void opusMayLackItsTags() throws IOException {
        assertThat(new FakeHost(SampleFiles.opus(96312, "audio")).read().blocks())
                .isEmpty();
    }

    @Test
    void readsSpeex() throws IOException {
        AudioContent content = new FakeHost(SampleFiles.speex()).read();

        assertThat(content.stream()).isEqualTo(new StreamInfo("SPEEX", 2, 32000, 16000, 1, 0, false, 6, null));
        assertThat(content.blocks()).containsExactly(comment("comment"));
    }

    @ParameterizedTest
    @CsvSource({"false, 44100, 1", "true, 44100, 1", "false, 0, 2"})
    void flacInEitherMappingUsesGranulesOnlyWithoutATotal(boolean old, long stated, long seconds) throws IOException {
        AudioContent content = new FakeHost(SampleFiles.oggFlac(old, stated)).read();

        assertThat(content.stream())
                .isEqualTo(new StreamInfo("FLAC", (double) seconds, seconds * 44100, 44100, 2, 16, true, 6, "md5"));
        assertThat(content.blocks()).containsExactly(comment("comment"));
    }

    @Test
    void aChainAddsUpItsLinksAndHasNoSampleCountOrFingerprint() throws IOException {
        StreamInfo stream = stream(SampleFiles.oggFlac(false, 44100), SampleFiles.oggFlac(false, 22050));

        assertThat(stream.seconds()).isEqualTo(1.5);
        assertThat(stream.samples()).isZero();
        assertThat(stream.fingerprint()).isNull();
    }

    @Test
    void aDamagedLinkIsReportedAndTheEarlierOnesAreKept() throws IOException {
        FakeHost host = new FakeHost(SampleFiles.speex(), FakeHost.oggLink(1, "Speex   "));

        assertThat(host.read().stream().seconds()).isEqualTo(2);
        assertThat(host.problems).hasSize(1);
    }
}
