package musiclist.decode;

import static java.lang.Long.numberOfLeadingZeros;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Reads the Rice codes that make up most of a FLAC file, four or two from each word. A code is some zeros, a one, and as
 * many bits as its parameter says.
 *
 * <p>A first loop only finds the codes. It stores each with its one as the highest bit, and its count of zeros in the
 * lowest six. A second loop turns those into numbers, several at once with vector instructions.
 */
final class RiceCodes {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    /** A read of eight bytes gives at least this many bits, whichever bit it starts at. */
    private static final int IN_A_WORD = 57;

    /** Up to this parameter, four codes nearly always fit in a word. */
    private static final int LARGEST_FOR_FOUR = 11;

    private static final long ZERO_COUNT = 63;

    private int position;

    /**
     * Reads from the bit {@code start} on, and returns the index of the first number that it has not read. It stops before
     * codes that do not fit in a word, at the bit {@code end}, and where too few numbers are left to read.
     */
    int read(byte[] data, int start, int end, long[] into, int from, int to, int parameter) {
        position = start;
        int at = parameter <= LARGEST_FOR_FOUR ? findFours(data, end, into, from, to, parameter + 1) : from;
        if (parameter > LARGEST_FOR_FOUR || to - at < 4) {
            at = findPairs(data, end, into, at, to, parameter + 1);
        }
        toNumbers(into, from, at, parameter);
        return at;
    }

    /** Returns the bit behind the last code that was read. */
    int position() {
        return position;
    }

    /** Returns the bits from a position on, in the highest bits of a word. */
    static long word(byte[] data, int position) {
        return (long) LONGS.get(data, position >>> 3) << (position & 7);
    }

    /** Turns 0, 1, 2, 3 into 0, -1, 1, -2. */
    static long unfold(long folded) {
        return folded >>> 1 ^ -(folded & 1);
    }

    private int findFours(byte[] data, int end, long[] into, int from, int to, int width) {
        int bit = position;
        int at = from;
        for (; at < to - 3 && bit < end; at += 4) {
            long word = word(data, bit);
            int first = numberOfLeadingZeros(word);
            word = store(word, first, into, at) << width;
            int second = numberOfLeadingZeros(word);
            word = store(word, second, into, at + 1) << width;
            int third = numberOfLeadingZeros(word);
            word = store(word, third, into, at + 2) << width;
            int fourth = numberOfLeadingZeros(word);
            store(word, fourth, into, at + 3);
            int length = first + second + third + fourth + 4 * width;
            if (length > IN_A_WORD) {
                break;
            }
            bit += length;
        }
        position = bit;
        return at;
    }

    private int findPairs(byte[] data, int end, long[] into, int from, int to, int width) {
        int bit = position;
        int at = from;
        for (; at < to - 1 && bit < end; at += 2) {
            long word = word(data, bit);
            int first = numberOfLeadingZeros(word);
            word = store(word, first, into, at) << width;
            int second = numberOfLeadingZeros(word);
            store(word, second, into, at + 1);
            int length = first + second + 2 * width;
            if (length > IN_A_WORD) {
                break;
            }
            bit += length;
        }
        position = bit;
        return at;
    }

    /** Stores the first code of a word, and returns the word without that code's zeros. */
    private static long store(long word, int zeros, long[] into, int at) {
        long rest = word << zeros;
        into[at] = (rest & ~ZERO_COUNT) | zeros;
        return rest;
    }

    private static void toNumbers(long[] codes, int from, int to, int parameter) {
        int down = Long.SIZE - 1 - parameter;
        for (int at = from; at < to; at++) {
            long code = codes[at];
            // The one comes down with the low bits, and adds as much as a zero does.
            codes[at] = unfold((((code & ZERO_COUNT) - 1) << parameter) + (code >>> down));
        }
    }
}
