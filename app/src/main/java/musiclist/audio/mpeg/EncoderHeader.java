package musiclist.audio.mpeg;

import java.io.IOException;
import java.nio.ByteBuffer;
import musiclist.api.AudioSource;
import musiclist.audio.source.Ranges;
import org.jspecify.annotations.Nullable;

/** The totals that an encoder states in a first frame without sound: Xing, Info or VBRI. Unknown ones are 0. */
record EncoderHeader(long frames, long bytes) {
    private static final int XING = 0x58696E67;
    private static final int INFO = 0x496E666F;
    private static final int VBRI = 0x56425249;
    private static final int VBRI_OFFSET = 36;
    private static final int NEEDED = VBRI_OFFSET + 18;

    static @Nullable EncoderHeader at(AudioSource source, long position, MpegFrameHeader header) throws IOException {
        if (position > source.length() - NEEDED) {
            return null;
        }
        ByteBuffer frame = source.read(position, NEEDED);
        // Some encoders leave room for the frame's checksum.
        for (int at = header.dataOffset(); at <= header.dataOffset() + 2; at += 2) {
            if (frame.getInt(at) == XING || frame.getInt(at) == INFO) {
                boolean hasFrames = (frame.getInt(at + 4) & 1) != 0;
                boolean hasBytes = (frame.getInt(at + 4) & 2) != 0;
                return new EncoderHeader(
                        hasFrames ? Ranges.u32(frame, at + 8) : 0,
                        hasBytes ? Ranges.u32(frame, at + (hasFrames ? 12 : 8)) : 0);
            }
        }
        return frame.getInt(VBRI_OFFSET) == VBRI
                ? new EncoderHeader(Ranges.u32(frame, VBRI_OFFSET + 14), Ranges.u32(frame, VBRI_OFFSET + 10))
                : null;
    }

    double seconds(MpegFrameHeader first) {
        return (double) frames * first.samples() / first.sampleRate();
    }
}
