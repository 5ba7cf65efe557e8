package musiclist.decode;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import musiclist.api.DamagedAudioException;

/** The bits of a file, most significant first. The current frame stays in memory, for its checksums. */
final class FrameBits {
    /** One read begins inside the data and takes up to two words. */
    private static final int SLACK = 16;
    /** A frame's size is a 24-bit number in STREAMINFO. */
    private static final int LARGEST_FRAME = 1 << 24;

    private final FileChannel file;
    private final RiceCodes codes = new RiceCodes();
    private final Crc crc = new Crc();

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

    /** Reads Rice codes. Those that {@link RiceCodes} leaves are read one by one. */
    void rice(long[] into, int from, int to, int parameter) throws IOException {
        int at = from;
        while (at < to) {
            at = codes.read(bytes, bit, (filled - 8) * 8, into, at, to, parameter);
            bit = codes.position();
            if (at < to) {
                into[at++] = RiceCodes.unfold((long) unary() << parameter | unsigned(parameter));
            }
        }
    }

    /** Reads a header's CRC-8, and returns whether it is right. */
    boolean endHeader() throws IOException {
        take(8);
        return Crc.of8(bytes, frameStart, bit >>> 3) == 0;
    }

    /** Reads a frame's padding and CRC-16, and returns whether that is right. */
    boolean endFrame() throws IOException {
        take((-bit & 7) + 16);
        return crc.of16(bytes, frameStart, bit >>> 3) == 0;
    }

    private long take(int count) throws IOException {
        while (bit + count > filled * 8) {
            fill();
        }
        long word = RiceCodes.word(bytes, bit);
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
}
