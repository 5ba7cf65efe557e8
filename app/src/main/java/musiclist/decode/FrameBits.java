package musiclist.decode;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import musiclist.api.DamagedAudioException;

/** The bits of a file, most significant first. The current frame stays in memory, for its checksums. */
final class FrameBits {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
    /** A read of eight bytes gives at least this many bits, whichever bit it starts at. */
    private static final int IN_A_WORD = 57;
    /** One read begins inside the data and takes up to two words. */
    private static final int SLACK = 16;
    /** A frame's size is a 24-bit number in STREAMINFO. */
    private static final int LARGEST_FRAME = 1 << 24;

    private final FileChannel file;

    private byte[] bytes = new byte[(256 << 10) + SLACK];
    private long offset;
    private int filled;
    private int frameStart;
    private int bit;

    FrameBits(FileChannel file, long start) {
        this.file = file;
        this.offset = start;
    }

    /** Discards the last frame, and returns where in the file the next one begins. */
    long beginFrame() {
        frameStart = bit >>> 3;
        return offset + frameStart;
    }

    /** Returns the next 16 bits without taking them. */
    int peek() throws IOException {
        long value = unsigned(16);
        bit -= 16;
        return (int) value;
    }

    /** Reads 0 to 57 bits. */
    long unsigned(int count) throws IOException {
        return take(count) >>> 1 >>> (63 - count);
    }

    int small(int count) throws IOException {
        return (int) unsigned(count);
    }

    long signed(int count) throws IOException {
        return count == 0 ? 0 : take(count) >> (64 - count);
    }

    /** Counts zeros up to a one. */
    int unary() throws IOException {
        int zeros = 0;
        while (take(1) >= 0) {
            zeros++;
        }
        return zeros;
    }

    /** Reads Rice codes. Most of a file is read here, so two codes are taken from a word wherever both fit in it. */
    void rice(long[] into, int from, int to, int parameter) throws IOException {
        for (int at = ricePairs(into, from, to, parameter); at < to; at = ricePairs(into, at + 1, to, parameter)) {
            long word = bit < (filled - 8) * 8 ? word(bytes, bit) : 0;
            int zeros = Long.numberOfLeadingZeros(word);
            if (zeros + 1 + parameter <= IN_A_WORD) {
                bit += zeros + 1;
            } else {
                zeros = unary();
            }
            into[at] = unfold((long) zeros << parameter | unsigned(parameter));
        }
    }

    private int ricePairs(long[] into, int from, int to, int parameter) {
        byte[] data = bytes;
        int last = (filled - 8) * 8;
        int position = bit;
        int at = from;
        for (; at + 1 < to && position < last; at += 2) {
            long word = word(data, position);
            int zeros = Long.numberOfLeadingZeros(word);
            int length = zeros + 1 + parameter;
            long rest = word << length;
            int moreZeros = Long.numberOfLeadingZeros(rest);
            int moreLength = moreZeros + 1 + parameter;
            if (length + moreLength > IN_A_WORD) {
                break;
            }
            // Each code's closing one is read along with its low bits, and is counted as one of its zeros.
            into[at] = unfold(((zeros - 1L) << parameter) + (word >>> -length));
            into[at + 1] = unfold(((moreZeros - 1L) << parameter) + (rest >>> -moreLength));
            position += length + moreLength;
        }
        bit = position;
        return at;
    }

    /** Reads a header's CRC-8, and returns whether it is right. */
    boolean endHeader() throws IOException {
        take(8);
        return Crc.of8(bytes, frameStart, bit >>> 3) == 0;
    }

    /** Reads a frame's padding and CRC-16, and returns whether that is right. */
    boolean endFrame() throws IOException {
        take((-bit & 7) + 16);
        return Crc.of16(bytes, frameStart, bit >>> 3) == 0;
    }

    private long take(int count) throws IOException {
        while (bit + count > filled * 8) {
            fill();
        }
        long word = word(bytes, bit);
        bit += count;
        return word;
    }

    private void fill() throws IOException {
        if (frameStart > 0) {
            System.arraycopy(bytes, frameStart, bytes, 0, filled - frameStart);
            offset += frameStart;
            filled -= frameStart;
            bit -= frameStart * 8;
            frameStart = 0;
        } else if (filled >= LARGEST_FRAME) {
            throw new DamagedAudioException("a frame has no end");
        } else if (filled == bytes.length - SLACK) {
            bytes = Arrays.copyOf(bytes, filled * 2 + SLACK);
        }
        int read = file.read(ByteBuffer.wrap(bytes, filled, bytes.length - SLACK - filled), offset + filled);
        if (read < 0) {
            throw new DamagedAudioException("the file ends within a frame");
        }
        filled += read;
    }

    private static long word(byte[] data, int position) {
        return (long) LONGS.get(data, position >>> 3) << (position & 7);
    }

    private static long unfold(long folded) {
        return folded >>> 1 ^ -(folded & 1);
    }
}
