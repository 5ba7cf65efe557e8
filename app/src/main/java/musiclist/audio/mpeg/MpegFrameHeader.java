package musiclist.audio.mpeg;

import java.io.IOException;
import musiclist.api.AudioSource;
import org.jspecify.annotations.Nullable;

/** The four bytes in front of an MPEG audio frame. */
record MpegFrameHeader(int bits) {
    /** Sync, version, layer and sample rate, which stay the same throughout a stream. */
    private static final int CONSTANT = 0xFFFE0C00;

    private static final int[] RATES = {44100, 48000, 32000};
    private static final int[][] KILOBITS = {
        {0, 32, 64, 96, 128, 160, 192, 224, 256, 288, 320, 352, 384, 416, 448},
        {0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384},
        {0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320},
        {0, 32, 48, 56, 64, 80, 96, 112, 128, 144, 160, 176, 192, 224, 256},
        {0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160}
    };

    static boolean isValid(int bits) {
        return bits >>> 21 == 0x7FF
                && (bits >> 19 & 3) != 1
                && (bits >> 17 & 3) != 0
                && (bits >> 12 & 15) != 15
                && (bits >> 10 & 3) != 3;
    }

    static @Nullable MpegFrameHeader at(AudioSource source, long position) throws IOException {
        int bits = position > source.length() - 4 ? 0 : source.read(position, 4).getInt(0);
        return isValid(bits) ? new MpegFrameHeader(bits) : null;
    }

    boolean isLike(MpegFrameHeader other) {
        return ((bits ^ other.bits) & CONSTANT) == 0 && (bitRate() == 0) == (other.bitRate() == 0);
    }

    boolean isMpeg1() {
        return (bits >> 19 & 3) == 3;
    }

    int layer() {
        return 4 - (bits >> 17 & 3);
    }

    int sampleRate() {
        return RATES[bits >> 10 & 3] >> (isMpeg1() ? 0 : (bits >> 19 & 3) == 2 ? 1 : 2);
    }

    int channels() {
        return (bits >> 6 & 3) == 3 ? 1 : 2;
    }

    int samples() {
        return layer() == 1 ? 384 : layer() == 2 || isMpeg1() ? 1152 : 576;
    }

    /** Returns the bits a second, or 0 in the free format. */
    int bitRate() {
        return 1000 * KILOBITS[isMpeg1() ? layer() - 1 : layer() == 1 ? 3 : 4][bits >> 12 & 15];
    }

    int padding() {
        return (bits >> 9 & 1) * (layer() == 1 ? 4 : 1);
    }

    /** Returns the frame's size; {@code freeSize} is that of an unpadded frame in the free format. */
    int size(int freeSize) {
        int size = bitRate() == 0 ? freeSize : samples() / 8 * bitRate() / sampleRate();
        return (layer() == 1 ? size & ~3 : size) + padding();
    }

    /** Returns the offset behind the side information, where an encoder puts its Xing header. */
    int dataOffset() {
        return 4 + (isMpeg1() ? (channels() == 1 ? 17 : 32) : (channels() == 1 ? 9 : 17));
    }
}
