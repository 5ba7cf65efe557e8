package musiclist.formats;

import static musiclist.formats.FakeHost.stream;
import static musiclist.formats.SampleFiles.bytes;
import static musiclist.formats.SampleFiles.little;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import musiclist.api.AudioContent;
import musiclist.api.StreamInfo;
import musiclist.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SunAuReaderTest {

    @ParameterizedTest
    @CsvSource({"1, 3, 0", "2, 3, 8", "3, 1.5, 16", "4, 1, 24", "6, 0.75, 32", "23, 6, 0", "27, 3, 0"})
    void measuresEachEncodingWithoutAStatedSize(int encoding, double seconds, int bits) throws IOException {
        StreamInfo stream = stream(SampleFiles.au(encoding, -1, ""), new byte[24000]);

        assertThat(List.<Object>of(stream.seconds(), stream.bits(), stream.lossless()))
                .containsExactly(seconds, bits, bits > 0);
    }

    @Test
    void readsLittleEndianAndSaysWhenItIsCutShort() throws IOException {
        byte[] header = bytes("dns.", little(24, 4), little(16000, 4), little(3, 4), little(8000, 4), little(1, 4));
        FakeHost cut = new FakeHost(header, new byte[8000]);

        assertThat(stream(header, new byte[16000]).seconds()).isEqualTo(1);
        assertThat(cut.read().stream().seconds()).isEqualTo(0.5);
        assertThat(cut.problems).singleElement().asString().contains("cut short");
    }

    @Test
    void takesTagsFromTheAnnotation() throws IOException {
        AudioContent content = new FakeHost(SampleFiles.au(3, 0, "Title=a=b\nfree text\0Artist =Owls\0")).read();

        assertThat(content.blocks().get(0).tags())
                .containsExactly(new Tag("Title", "a=b", true), new Tag("Artist", "Owls", true));
    }

    @Test
    void samplesThatLookLikeAdtsFramesAreStillAu() throws IOException {
        assertThat(stream(SampleFiles.au(3, -1, ""), SampleFiles.adts(10, 100)).format())
                .isEqualTo("AU");
    }
}
