package musiclist.audio.ogg;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Random;
import musiclist.audio.source.MemorySource;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class OggPageTest {
    /** The search goes back in steps of 8 KB, so these lengths put the page at each place around the end of one. */
    @Property(seed = "1")
    void theLastPageIsFoundAmongBytesThatResembleItsMark(
            @ForAll @IntRange(max = 6) int before, @ForAll @IntRange(min = 8150, max = 8200) int behind)
            throws IOException {
        Random random = new Random(behind);
        byte[] bytes = new byte[before + OggPage.HEADER + behind];
        for (int at = 0; at < bytes.length; at++) {
            bytes[at] = (byte) "OgS!".charAt(random.nextInt(4));
        }
        ByteBuffer.wrap(bytes).put(before, new byte[OggPage.HEADER]).put(before, OggPage.MARK.getBytes(ISO_8859_1));

        OggPage last = OggPage.lastIn(new MemorySource(ByteBuffer.wrap(bytes)), 0, bytes.length, page -> true);

        assertThat(last.start()).isEqualTo(before);
    }
}
