package musiclist.decode;

import java.io.IOException;
import musiclist.api.DamagedAudioException;
import musiclist.api.StreamInfo;

/**
 * The head of a FLAC frame (RFC 9639, section 9.1).
 *
 * @param number the frame's number, or that of its first sample
 * @param size the samples in each channel
 */
record FlacFrameHeader(long number, int size, Stereo stereo) {
    /** The first 15 bits of a frame. */
    static final int SYNC = 0x7FFC;

    private static final int[] BITS = {0, 8, 12, -1, 16, 20, 24, 32};

    static FlacFrameHeader read(FrameBits bits, StreamInfo stream) throws IOException {
        if (bits.small(16) >> 1 != SYNC) {
            throw new DamagedAudioException("no frame begins where one should");
        }
        int sizeCode = bits.small(4);
        int rateCode = bits.small(4);
        int channelCode = bits.small(4);
        int depth = BITS[bits.small(4) >> 1];
        long number = number(bits);
        int size = size(sizeCode, bits);
        bits.unsigned(rateCode == 12 ? 8 : rateCode > 12 ? 16 : 0);
        if (!bits.endHeader() || sizeCode == 0 || rateCode == 15 || channelCode > 10) {
            throw new DamagedAudioException("a frame's header is damaged");
        }
        if ((channelCode < 8 ? channelCode + 1 : 2) != stream.channels() || (depth != 0 && depth != stream.bits())) {
            throw new DamagedAudioException("a frame's channels or sample size are not those of STREAMINFO");
        }
        return new FlacFrameHeader(number, size, Stereo.of(channelCode));
    }

    /** Early encoders numbered samples without saying so, and so either count is accepted. */
    boolean follows(FlacFrameHeader last) {
        return number == last.number + 1 || number == last.number + last.size;
    }

    /** The number is coded as UTF-8 codes a character, in up to seven bytes. */
    private static long number(FrameBits bits) throws IOException {
        int first = bits.small(8);
        int ones = Integer.numberOfLeadingZeros(~first & 0xFF) - 24;
        long number = first & (0x7F >> ones);
        for (int more = 1; more < ones; more++) {
            number = number << 6 | (bits.small(8) & 0x3F);
        }
        return number;
    }

    private static int size(int code, FrameBits bits) throws IOException {
        return switch (code) {
            case 1 -> 192;
            case 2, 3, 4, 5 -> 144 << code;
            case 6 -> bits.small(8) + 1;
            case 7 -> bits.small(16) + 1;
            default -> 1 << code;
        };
    }
}
