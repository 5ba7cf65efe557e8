package musiclist.decode;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** FLAC's two checksums. Over bytes that end in their own checksum, each gives 0. */
final class Crc {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private static final int DEGREE = 16;

    private static final char[] TABLE = table();

    /** Begins with {@link #DEGREE} zeros, so that a word may always look back that far. */
    private long[] quotient = new long[2 * DEGREE];

    static int of8(byte[] bytes, int from, int to) {
        int crc = 0;
        for (int at = from; at < to; at++) {
            crc = shifted(crc ^ (bytes[at] & 0xFF), 0x107);
        }
        return crc;
    }

    /**
     * The polynomial is x^16 + x^15 + x^2 + 1. Its 64th power has the same terms with whole words for bits, and is a
     * multiple of it. Dividing by that takes three XORs a word and leaves 16 words with the same checksum.
     */
    int of16(byte[] bytes, int from, int to) {
        int crc = 0;
        int at = from;
        int divided = (to - from) / Long.BYTES - DEGREE;
        if (divided > 0) {
            divide(bytes, from, divided);
            at += divided * Long.BYTES;
            for (int word = DEGREE + divided; word < 2 * DEGREE + divided; word++, at += Long.BYTES) {
                long rest =
                        (long) LONGS.get(bytes, at) ^ quotient[word - 1] ^ quotient[word - 14] ^ quotient[word - 16];
                for (int shift = 0; shift < Long.SIZE; shift += 8) {
                    crc = add(crc, (int) (rest >>> shift));
                }
            }
        }
        for (; at < to; at++) {
            crc = add(crc, bytes[at]);
        }
        return crc;
    }

    private void divide(byte[] bytes, int from, int words) {
        if (quotient.length < words + 2 * DEGREE) {
            quotient = new long[2 * (words + DEGREE)];
        }
        long[] found = quotient;
        long last = 0;
        for (int word = 0; word < words; word++) {
            last ^= (long) LONGS.get(bytes, from + word * Long.BYTES) ^ found[word + 2] ^ found[word];
            found[word + DEGREE] = last;
        }
        Arrays.fill(found, words + DEGREE, words + 2 * DEGREE, 0);
    }

    private static int add(int crc, int lowByte) {
        return ((crc << 8) & 0xFFFF) ^ TABLE[(lowByte ^ (crc >> 8)) & 0xFF];
    }

    private static char[] table() {
        char[] table = new char[256];
        for (int at = 0; at < table.length; at++) {
            table[at] = (char) shifted(at << 8, 0x18005);
        }
        return table;
    }

    private static int shifted(int remainder, int polynomial) {
        int top = Integer.highestOneBit(polynomial);
        int value = remainder;
        for (int bit = 0; bit < 8; bit++) {
            value <<= 1;
            value ^= (value & top) != 0 ? polynomial : 0;
        }
        return value;
    }
}
