package musiclist.formats;

import java.io.IOException;
import java.nio.ByteBuffer;
import musiclist.api.AudioSource;
import org.jspecify.annotations.Nullable;

/** The header of a block of WavPack 4 or 5, which is followed by sub-blocks. */
final class WavPackBlock {
    static final String MAGIC = "wvpk";

    private static final int HEADER = 32;
    private static final int MAX_SIZE = 1 << 24;
    private static final int STRIDE = 16 << 10;
    private static final int MAX_PARTS = 256;
    private static final int LARGE = 0x80;
    private static final int ODD = 0x40;

    private final AudioSource source;
    private final long start;
    private final ByteBuffer header;

    private WavPackBlock(AudioSource source, long start, ByteBuffer header) {
        this.source = source;
        this.start = start;
        this.header = header;
    }

    /** Returns null if no block begins at the position. */
    static @Nullable WavPackBlock at(AudioSource source, long position) throws IOException {
        if (position > source.length() - HEADER || !source.matches(position, MAGIC)) {
            return null;
        }
        ByteBuffer header = HeaderBytes.littleEndian(source, position, HEADER);
        boolean sane = header.get(9) == 4 && header.getInt(4) >= HEADER - 8 && header.getInt(4) < MAX_SIZE;
        return sane ? new WavPackBlock(source, position, header) : null;
    }

    /** Returns the last block that begins in a range, or null. */
    static @Nullable WavPackBlock lastIn(AudioSource source, long from, long to) throws IOException {
        long first = Math.max(from, source.start());
        for (long end = to; end > first; end -= STRIDE) {
            long begin = Math.max(first, end - STRIDE);
            String text = HeaderBytes.text(HeaderBytes.upTo(source, begin, (int) (end - begin) + MAGIC.length() - 1));
            for (int at = text.lastIndexOf(MAGIC); at >= 0; at = text.lastIndexOf(MAGIC, at - 1)) {
                WavPackBlock block = at(source, begin + at);
                if (block != null) {
                    return block;
                }
            }
        }
        return null;
    }

    long start() {
        return start;
    }

    long end() {
        return start + 8 + header.getInt(4);
    }

    /** Returns the samples in the file, or -1 if the encoder did not know them. */
    long total() {
        // The upper byte counts in steps of 2^32 - 1, so that the lower word is never -1 by chance.
        return header.getInt(12) == -1 ? -1 : HeaderBytes.u32(header, 12) + HeaderBytes.u8(header, 11) * 0xFFFFFFFFL;
    }

    long firstSample() {
        return HeaderBytes.u32(header, 16) + ((long) HeaderBytes.u8(header, 10) << 32);
    }

    long samples() {
        return HeaderBytes.u32(header, 20);
    }

    int flags() {
        return header.getInt(24);
    }

    /** Returns the first bytes of a sub-block, up to 16, and none if the block has no such part. */
    ByteBuffer part(int id) throws IOException {
        long end = Math.min(end(), source.length());
        long at = start + HEADER;
        for (int count = 0; count < MAX_PARTS && at + 4 <= end; count++) {
            int word = HeaderBytes.littleEndian(source, at, 4).getInt(0);
            boolean large = (word & LARGE) != 0;
            int size = 2 * (large ? word >>> 8 : word >> 8 & 0xFF);
            at += large ? 4 : 2;
            if ((word & 0x3F) == id && size > 0) {
                return HeaderBytes.upTo(source, at, Math.min(16, (word & ODD) != 0 ? size - 1 : size));
            }
            at += size;
        }
        return ByteBuffer.allocate(0);
    }
}
