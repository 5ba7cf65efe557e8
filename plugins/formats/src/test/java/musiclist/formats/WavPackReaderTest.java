package musiclist.formats;

import static musiclist.formats.FakeHost.stream;
import static musiclist.formats.SampleFiles.little;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import musiclist.api.StreamInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WavPackReaderTest {

    @ParameterizedTest
    @ValueSource(ints = {88200, -1})
    void takesTheLengthFromTheTotalOrElseTheLastBlock(int total) throws IOException {
        assertThat(stream(SampleFiles.wavPack(total, SampleFiles.WAVPACK_CD)))
                .isEqualTo(new StreamInfo("WAVPACK", 2, 88200, 44100, 2, 16, true, 114, "61".repeat(16)));
    }

    @Test
    void aPieceCutFromALongerFileCountsOnlyItsOwnBlocks() throws IOException {
        assertThat(stream(SampleFiles.wavPackBlock(900_000, 500_000, 44100, SampleFiles.WAVPACK_CD))
                        .seconds())
                .isEqualTo(1);
    }

    @Test
    void aHybridFileIsLossyAndHasNoFingerprint() throws IOException {
        StreamInfo stream = stream(SampleFiles.wavPack(88200, SampleFiles.WAVPACK_CD | 8));

        assertThat(stream.lossless()).isFalse();
        assertThat(stream.fingerprint()).isNull();
    }

    @Test
    void takesAnUnusualRateAndChannelsFromSubBlocks() throws IOException {
        StreamInfo stream = stream(SampleFiles.wavPack(
                88200,
                15 << 23 | 2,
                SampleFiles.wavPackSubBlock(0x0D, little(6, 2)),
                SampleFiles.wavPackSubBlock(0x27, little(176400, 3))));

        assertThat(List.of(stream.sampleRate(), stream.channels(), stream.bits()))
                .containsExactly(176400, 6, 24);
    }

    @ParameterizedTest
    @CsvSource({"0, 16", "4, 0"})
    void readsVersion3BehindItsWavHeader(int lossyBits, int bits) throws IOException {
        StreamInfo stream = stream(SampleFiles.wavPack3(lossyBits));
        assertThat(List.<Object>of(stream.format(), stream.seconds(), stream.bits()))
                .containsExactly("WAVPACK", 1.0, bits);
    }

    @Test
    void aPlainWavIsNotRecognized() throws IOException {
        assertThat(new FakeHost(SampleFiles.wavHeader(), new byte[100]).readers())
                .isEmpty();
    }
}
