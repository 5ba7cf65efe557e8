package musiclist.audio.mpeg;

import java.io.IOException;
import java.nio.ByteBuffer;
import musiclist.api.AudioSource;
import org.jspecify.annotations.Nullable;

/**
 * What the first frame of MPEG audio says about the length and the sound of the rest.
 *
 * @param encoded the samples in all frames, or 0 where no encoder's header states them
 * @param lameTag the position of LAME's addition to that header, or -1
 * @param delay the samples that the encoder put before the audio, as the LAME tag states them
 * @param padding those that it put behind
 */
public record FirstFrame(
        long position, int sampleRate, boolean preEmphasis, long encoded, long lameTag, int delay, int padding) {
    private static final int EMPHASIS_50_15 = 1;
    /** The sizes of the optional fields of a Xing header, in the order of their flags. */
    private static final int[] XING_FIELDS = {4, 4, 100, 4};

    private static final int GAPS = 21;
    private static final int CHECKSUM = 34;
    private static final int LONGEST_PADDING = 0xFFF;

    /** Returns null if no frame stands at the source's start. */
    public static @Nullable FirstFrame of(AudioSource source) throws IOException {
        long position = source.start();
        MpegFrameHeader header = MpegFrameHeader.at(source, position);
        if (header == null) {
            return null;
        }
        EncoderHeader stated = EncoderHeader.at(source, position, header);
        long lameTag = stated == null ? -1 : lameTag(source, position + header.dataOffset());
        int gaps = lameTag < 0 ? 0 : source.read(lameTag + GAPS, 4).getInt(0) >>> 8;
        return new FirstFrame(
                position,
                header.sampleRate(),
                (header.bits() & 3) == EMPHASIS_50_15,
                stated == null ? 0 : stated.frames() * header.samples(),
                lameTag,
                gaps >> 12,
                gaps & LONGEST_PADDING);
    }

    private static long lameTag(AudioSource source, long xing) throws IOException {
        if (!source.matches(xing, "Xing") && !source.matches(xing, "Info")) {
            return -1;
        }
        int flags = source.read(xing + 4, 4).getInt(0);
        long at = xing + 8;
        for (int field = 0; field < XING_FIELDS.length; field++) {
            at += (flags >> field & 1) * (long) XING_FIELDS[field];
        }
        boolean named = source.matches(at, "LAME") || source.matches(at, "Lav");
        return named && at + CHECKSUM + 2 <= source.length() ? at : -1;
    }

    /** Returns the samples that a gapless player plays, or 0 where no LAME tag states them. */
    public long samples() {
        return lameTag < 0 ? 0 : Math.max(0, encoded - delay - padding);
    }

    /** Returns the frame up to the end of its LAME tag, with the padding that leaves so many samples to play. */
    public ByteBuffer stating(long samples, AudioSource source) throws IOException {
        long wanted = encoded - delay - samples;
        if (lameTag < 0 || wanted < 0 || wanted > LONGEST_PADDING) {
            throw new IOException("the MP3's header cannot state the length of " + samples + " samples");
        }
        int tag = (int) (lameTag - position);
        ByteBuffer frame = ByteBuffer.allocate(tag + CHECKSUM + 2).put(source.read(position, tag + CHECKSUM));
        frame.putShort(tag + GAPS + 1, (short) (delay << 12 | (int) wanted));
        return frame.putShort(checksum(frame.array(), tag + CHECKSUM)).flip();
    }

    /** CRC-16 with the lowest bit first. */
    private static short checksum(byte[] bytes, int count) {
        int crc = 0;
        for (int at = 0; at < count; at++) {
            crc ^= bytes[at] & 0xFF;
            for (int bit = 0; bit < 8; bit++) {
                crc = crc >> 1 ^ (crc & 1) * 0xA001;
            }
        }
        return (short) crc;
    }
}
