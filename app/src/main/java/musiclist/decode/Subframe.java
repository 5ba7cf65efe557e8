package musiclist.decode;

import java.io.IOException;
import java.util.Arrays;
import musiclist.api.DamagedAudioException;

/** Decodes one channel of one frame (RFC 9639, section 9.2). */
final class Subframe {
    /** Samples begin at this index, so that a predictor may always look back this far. */
    static final int FIRST = Predictor.LONGEST;

    private static final long[][] FIXED = {{}, {1}, {2, -1}, {3, -3, 1}, {4, -6, 4, -1}};

    private final FrameBits bits;
    private final long[] weights = new long[Predictor.LONGEST];

    Subframe(FrameBits bits) {
        this.bits = bits;
    }

    void read(long[] samples, int size, int depth) throws IOException {
        int type = bits.small(7);
        int wasted = bits.small(1) == 0 ? 0 : bits.unary() + 1;
        int stored = depth - wasted;
        require(stored > 0);
        if (type == 0) {
            Arrays.fill(samples, FIRST, FIRST + size, bits.signed(stored));
        } else if (type == 1) {
            readPlain(samples, FIRST, FIRST + size, stored);
        } else {
            readPredicted(samples, size, stored, type);
        }
        if (wasted > 0) {
            for (int at = FIRST; at < FIRST + size; at++) {
                samples[at] <<= wasted;
            }
        }
    }

    private void readPredicted(long[] samples, int size, int depth, int type) throws IOException {
        boolean fixed = type >= 8 && type <= 12;
        int order = fixed ? type - 8 : type - 31;
        require((fixed || (type >= 32 && type < 64)) && order <= size);
        readPlain(samples, FIRST, FIRST + order, depth);
        Arrays.fill(weights, 0);
        int shift = 0;
        if (fixed) {
            System.arraycopy(FIXED[order], 0, weights, 0, order);
        } else {
            int precision = bits.small(4) + 1;
            shift = (int) bits.signed(5);
            require(precision < 16 && shift >= 0);
            readPlain(weights, 0, order, precision);
        }
        readResidual(samples, size, order);
        Predictor.restore(samples, FIRST + order, FIRST + size, weights, order, shift, depth);
    }

    private void readResidual(long[] samples, int size, int order) throws IOException {
        int method = bits.small(2);
        int halvings = bits.small(4);
        int length = size >> halvings;
        require(method < 2 && length << halvings == size && length >= order);
        int parameterBits = 4 + method;
        int from = FIRST + order;
        for (int to = FIRST + length; to <= FIRST + size; to += length) {
            int parameter = bits.small(parameterBits);
            if (parameter == (1 << parameterBits) - 1) {
                readPlain(samples, from, to, bits.small(5));
            } else {
                bits.rice(samples, from, to, parameter);
            }
            from = to;
        }
    }

    private void readPlain(long[] into, int from, int to, int depth) throws IOException {
        for (int at = from; at < to; at++) {
            into[at] = bits.signed(depth);
        }
    }

    private static void require(boolean valid) throws DamagedAudioException {
        if (!valid) {
            throw new DamagedAudioException("a frame is damaged");
        }
    }
}
