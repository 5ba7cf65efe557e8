package musiclist.audio.flac;

import java.io.IOException;
import java.nio.ByteBuffer;
import musiclist.api.AudioSource;
import musiclist.audio.source.Ranges;

/** Finds the length of a stream whose encoder could not go back to state it. */
final class LastFrame {
    /** The first 15 bits of a frame. */
    static final int SYNC = 0x7FFC;

    private static final int SEARCHED = 256 << 10;
    private static final int LONGEST_HEADER = 16;

    private LastFrame() {}

    /** Returns the number of samples up to the end of the last frame, or 0 if no frame is found. */
    static long endSample(AudioSource source, long audioStart, int blockSize) throws IOException {
        long from = Math.max(audioStart, source.length() - SEARCHED);
        int count = (int) (source.length() - from);
        ByteBuffer tail = ByteBuffer.allocate(count + LONGEST_HEADER).put(source.read(from, count));
        int first = count < 4 ? 0 : source.read(audioStart, 4).getInt(0);
        for (int at = count - 6; at >= 0; at--) {
            // Audio may look like a header by chance, so sync, rate and sample size must be the first frame's.
            if (Ranges.u16(tail, at) >> 1 == SYNC && ((tail.getInt(at) ^ first) & 0xFFFF0F0F) == 0) {
                long end = endOf(tail.slice(at, LONGEST_HEADER), blockSize);
                if (end > 0) {
                    return end;
                }
            }
        }
        return 0;
    }

    private static long endOf(ByteBuffer header, int blockSize) {
        int sizeCode = Ranges.u8(header, 2) >> 4;
        int rateCode = header.get(2) & 15;
        int ones = Integer.numberOfLeadingZeros(~header.get(4) & 0xFF) - 24;
        if (sizeCode == 0 || ones == 1 || ones == 8) {
            return 0;
        }
        long number = header.get(4) & (0x7F >> ones);
        int at = 5;
        for (; at < 4 + ones; at++) {
            number = number << 6 | (header.get(at) & 0x3F);
        }
        int size = switch (sizeCode) {
            case 1 -> 192;
            case 2, 3, 4, 5 -> 144 << sizeCode;
            case 6 -> Ranges.u8(header, at) + 1;
            case 7 -> Ranges.u16(header, at) + 1;
            default -> 1 << sizeCode;
        };
        at += (sizeCode == 6 ? 1 : sizeCode == 7 ? 2 : 0) + (rateCode == 12 ? 1 : rateCode > 12 ? 2 : 0);
        boolean countsSamples = (header.get(1) & 1) != 0;
        return crc8(header, at + 1) != 0 ? 0 : (countsSamples ? number : number * blockSize) + size;
    }

    private static int crc8(ByteBuffer bytes, int count) {
        int crc = 0;
        for (int at = 0; at < count; at++) {
            crc ^= Ranges.u8(bytes, at);
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc & 0x80) != 0 ? crc << 1 ^ 0x107 : crc << 1;
            }
        }
        return crc;
    }
}
