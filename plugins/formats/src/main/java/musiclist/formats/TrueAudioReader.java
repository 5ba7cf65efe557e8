package musiclist.formats;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import musiclist.api.AudioContent;
import musiclist.api.AudioSource;
import musiclist.api.HostParsers;
import musiclist.api.StreamInfo;
import musiclist.api.TagReader;
import org.pf4j.Extension;

/** True Audio (TTA). Its tags are those around the audio, which ml reads. */
@Extension
public final class TrueAudioReader implements TagReader {
    @Override
    public String name() {
        return "TTA";
    }

    @Override
    public Set<String> extensions() {
        return Set.of("tta");
    }

    @Override
    public boolean recognizes(AudioSource source, HostParsers parsers) throws IOException {
        return source.matches(source.start(), "TTA1");
    }

    @Override
    public AudioContent read(AudioSource source, HostParsers parsers) throws IOException {
        ByteBuffer header = HeaderBytes.littleEndian(source, source.start(), 18);
        StreamInfo stream = new SampleFormat(header.getInt(10), HeaderBytes.u16(header, 6), HeaderBytes.u16(header, 8))
                .stream("TTA", HeaderBytes.u32(header, 14), parsers.audioEnd() - source.start());
        return new AudioContent(stream, List.of(), false);
    }
}
