package musiclist.formats;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import musiclist.api.AudioContent;
import musiclist.api.HostParsers;
import musiclist.api.OggStream;
import musiclist.api.StreamInfo;
import org.pf4j.Extension;

/** Speex in Ogg. */
@Extension
public final class SpeexReader extends OggReader {
    /** Ten frames of 20 ms in the widest band. */
    private static final int LONGEST_PACKET = 6400;

    public SpeexReader() {
        super("Speex   ");
    }

    @Override
    public String name() {
        return "Speex";
    }

    @Override
    public Set<String> extensions() {
        return Set.of("spx", "ogg", "oga");
    }

    @Override
    AudioContent readLink(OggStream link, HostParsers parsers) throws IOException {
        ByteBuffer header = HeaderBytes.littleEndian(link.packet(0), 0, 52);
        StreamInfo stream = new SampleFormat(header.getInt(36), header.getInt(48), 0)
                .stream("SPEEX", link.granules(LONGEST_PACKET), link.bytesAfter(1));
        return new AudioContent(stream, List.of(parsers.vorbisComment(link.packet(1), 0)), false);
    }
}
