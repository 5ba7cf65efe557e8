package musiclist.formats;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import musiclist.api.AudioContent;
import musiclist.api.AudioSource;
import musiclist.api.HostParsers;
import musiclist.api.TagReader;
import org.pf4j.Extension;

/** AAC behind a single ADIF header. Its frames have no sync words, so the length follows from the stated bit rate. */
@Extension
public final class AdifReader implements TagReader {
    @Override
    public String name() {
        return "AAC (ADIF)";
    }

    @Override
    public Set<String> extensions() {
        return Set.of("aac", "adif");
    }

    @Override
    public boolean recognizes(AudioSource source, HostParsers parsers) throws IOException {
        return source.matches(source.start(), "ADIF");
    }

    @Override
    public AudioContent read(AudioSource source, HostParsers parsers) throws IOException {
        BitReader header = new BitReader(HeaderBytes.upTo(source, source.start() + 4, 128));
        header.skip(header.flag() ? 72 + 2 : 2); // A copyright number, and two flags.
        boolean variable = header.flag();
        int bitRate = header.read(23);
        header.skip(variable ? 4 : 4 + 20); // The count of programs, and the buffer's state.
        SampleFormat sampleFormat = AacConfig.program(header);
        long bytes = Math.max(0, parsers.audioEnd() - source.start() - 4 - header.bytesUsed());
        return new AudioContent(
                sampleFormat.estimatedStream("AAC", bitRate == 0 ? 0 : bytes * 8.0 / bitRate, bytes), List.of(), false);
    }
}
