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

/** Musepack, stream versions 4 to 8. Its tags are those around the audio, which ml reads. */
@Extension
public final class MusepackReader implements TagReader {
    private static final int[] RATES = {44100, 48000, 37800, 32000, 0, 0, 0, 0};
    private static final int FRAME = 1152;
    private static final int DECODER_DELAY = 481;
    private static final int MAX_PACKETS = 64;

    /** This many frames would play for more than a day. */
    private static final int MAX_OLD_FRAMES = 1 << 22;

    @Override
    public String name() {
        return "Musepack";
    }

    @Override
    public Set<String> extensions() {
        return Set.of("mpc", "mp+", "mpp");
    }

    @Override
    public boolean recognizes(AudioSource source, HostParsers parsers) throws IOException {
        return source.matches(source.start(), "MPCK")
                || source.matches(source.start(), "MP+")
                || oldFrames(HeaderBytes.littleEndian(source, source.start(), 8)) > 0;
    }

    @Override
    public AudioContent read(AudioSource source, HostParsers parsers) throws IOException {
        long bytes = parsers.audioEnd() - source.start();
        StreamInfo stream;
        if (source.matches(source.start(), "MPCK")) {
            stream = version8(streamHeader(source), bytes);
        } else if (source.matches(source.start(), "MP+")) {
            stream = version7(HeaderBytes.littleEndian(source, source.start(), 24), bytes);
        } else {
            long samples = oldFrames(HeaderBytes.littleEndian(source, source.start(), 8)) * FRAME - DECODER_DELAY;
            stream = new SampleFormat(SampleFormat.CD_RATE, 2, 0).stream("MPC", samples, bytes);
        }
        return new AudioContent(stream, List.of(), false);
    }

    /** Versions 4 to 6 have no magic bytes and are recognized by plausible fields. Returns 0 for others. */
    private static long oldFrames(ByteBuffer header) {
        int version = header.getInt(0) >> 11 & 0x3FF;
        int blockSize = header.getInt(0) & 0x3F;
        long frames = version == 4 ? HeaderBytes.u16(header, 6) : HeaderBytes.u32(header, 4);
        if (version < 4 || version > 6 || blockSize != 1 || frames > MAX_OLD_FRAMES) {
            return 0;
        }
        // Before version 6 the last frame is not valid.
        return version < 6 ? frames - 1 : frames;
    }

    private static StreamInfo version7(ByteBuffer header, long bytes) throws DamagedAudioException {
        boolean gapless = header.getInt(20) < 0;
        int lastFrame = header.getInt(20) >> 20 & 0x7FF;
        int unused = !gapless ? DECODER_DELAY : lastFrame == 0 ? 0 : FRAME - lastFrame;
        return new SampleFormat(RATES[header.get(10) & 3], 2, 0)
                .stream("MPC", HeaderBytes.u32(header, 4) * FRAME - unused, bytes);
    }

    private static StreamInfo version8(BitReader header, long bytes) throws DamagedAudioException {
        header.skip(32 + 8); // Checksum and version.
        long samples = number(header);
        long silence = number(header);
        int rate = RATES[header.read(3)];
        header.skip(5);
        return new SampleFormat(rate, header.read(4) + 1, 0).stream("MPC", samples - silence, bytes);
    }

    /** Returns the content of the SH packet, which stands anywhere before the audio. */
    private static BitReader streamHeader(AudioSource source) throws IOException {
        long at = source.start() + 4;
        for (int count = 0; count < MAX_PACKETS && !source.matches(at, "AP"); count++) {
            BitReader packet = new BitReader(HeaderBytes.upTo(source, at + 2, 64));
            long size = number(packet);
            if (source.matches(at, "SH")) {
                return packet;
            }
            at += size;
        }
        throw new DamagedAudioException("the Musepack file has no stream header");
    }

    /** Reads seven bits a byte, for as long as the eighth says that more follow. */
    private static long number(BitReader bits) throws DamagedAudioException {
        long value = 0;
        for (int count = 0; count < 8; count++) {
            boolean more = bits.flag();
            value = value << 7 | bits.read(7);
            if (!more) {
                return value;
            }
        }
        throw new DamagedAudioException("a number in the Musepack header has no end");
    }
}
