package musiclist.formats;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import musiclist.api.AudioContent;
import musiclist.api.AudioSource;
import musiclist.api.DamagedAudioException;
import musiclist.api.HostParsers;
import musiclist.api.StreamInfo;
import musiclist.api.TagReader;
import org.pf4j.Extension;

/** Monkey's Audio, with the descriptor that version 3.98 brought and with the single header before it. */
@Extension
public final class MonkeysAudioReader implements TagReader {
    private static final int FIRST_WITH_DESCRIPTOR = 3980;
    private static final int EXTRA_HIGH = 4000;
    private static final int HAS_8_BITS = 1;
    private static final int HAS_24_BITS = 8;

    @Override
    public String name() {
        return "Monkey's Audio";
    }

    @Override
    public Set<String> extensions() {
        return Set.of("ape", "mac");
    }

    @Override
    public boolean recognizes(AudioSource source, HostParsers parsers) throws IOException {
        return source.matches(source.start(), "MAC ") || source.matches(source.start(), "MACF");
    }

    @Override
    public AudioContent read(AudioSource source, HostParsers parsers) throws IOException {
        ByteBuffer head = HeaderBytes.littleEndian(source, source.start(), 32);
        long bytes = parsers.audioEnd() - source.start();
        StreamInfo stream;
        if (HeaderBytes.u16(head, 4) < FIRST_WITH_DESCRIPTOR) {
            stream = oldStream(head, bytes);
        } else {
            stream = newStream(HeaderBytes.littleEndian(source, source.start() + HeaderBytes.u32(head, 8), 24), bytes);
            if (head.getLong(24) > bytes) {
                parsers.report(new DamagedAudioException(SampleFormat.CUT_SHORT));
            }
        }
        return new AudioContent(stream, List.of(parsers.ape()), false);
    }

    private static StreamInfo newStream(ByteBuffer header, long bytes) throws DamagedAudioException {
        long samples = samples(HeaderBytes.u32(header, 12), HeaderBytes.u32(header, 4), HeaderBytes.u32(header, 8));
        return new SampleFormat(header.getInt(20), HeaderBytes.u16(header, 18), HeaderBytes.u16(header, 16))
                .stream("APE", samples, bytes);
    }

    private static StreamInfo oldStream(ByteBuffer header, long bytes) throws DamagedAudioException {
        int flags = HeaderBytes.u16(header, 8);
        int bits = (flags & HAS_8_BITS) != 0 ? 8 : (flags & HAS_24_BITS) != 0 ? 24 : 16;
        int frameSize = oldFrameSize(HeaderBytes.u16(header, 4), HeaderBytes.u16(header, 6));
        long samples = samples(HeaderBytes.u32(header, 24), frameSize, HeaderBytes.u32(header, 28));
        return new SampleFormat(header.getInt(12), HeaderBytes.u16(header, 10), bits).stream("APE", samples, bytes);
    }

    private static int oldFrameSize(int version, int compression) {
        if (version >= 3950) {
            return 294_912;
        }
        return version >= 3900 || (version >= 3800 && compression >= EXTRA_HIGH) ? 73_728 : 9216;
    }

    private static long samples(long frames, long frameSize, long lastFrameSize) {
        return frames == 0 ? 0 : (frames - 1) * frameSize + lastFrameSize;
    }
}
