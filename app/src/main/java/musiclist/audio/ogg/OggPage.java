package musiclist.audio.ogg;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Predicate;
import musiclist.api.AudioSource;
import musiclist.audio.source.Ranges;
import org.jspecify.annotations.Nullable;

/** The header of an Ogg page; {@code lacing} holds the sizes of its segments. */
record OggPage(long start, boolean first, long granule, int serial, ByteBuffer lacing, long body, long end) {
    static final int HEADER = 27;
    static final String MARK = "OggS\0";
    /** A segment of this size is followed by another of its packet. It is also the most segments of a page. */
    static final int FULL = 255;

    private static final int STRIDE = 8 << 10;

    private static final byte[] MARK_BYTES = MARK.getBytes(ISO_8859_1);

    /** Returns the page at a position, or null if no whole page header is there. */
    static @Nullable OggPage at(AudioSource source, long position) throws IOException {
        if (position > source.length() - HEADER || !source.matches(position, MARK)) {
            return null;
        }
        ByteBuffer header = Ranges.little(source, position, HEADER);
        int segments = Ranges.u8(header, 26);
        long body = position + HEADER + segments;
        if (body > source.length()) {
            return null;
        }
        ByteBuffer lacing = source.read(position + HEADER, segments);
        long end = body;
        for (int at = 0; at < segments; at++) {
            end += Ranges.u8(lacing, at);
        }
        return new OggPage(position, (header.get(5) & 2) != 0, header.getLong(6), header.getInt(14), lacing, body, end);
    }

    /** Returns the first page that begins in a range, or null. */
    static @Nullable OggPage firstIn(AudioSource source, long from, long to) throws IOException {
        for (long begin = from; begin < to; begin += STRIDE) {
            int at = new String(bytes(source, begin, Math.min(to, begin + STRIDE)), ISO_8859_1).indexOf(MARK);
            if (at >= 0) {
                return at(source, begin + at);
            }
        }
        return null;
    }

    /** Returns the last of the wanted pages that begin in a range, or null. */
    static @Nullable OggPage lastIn(AudioSource source, long from, long to, Predicate<OggPage> wanted)
            throws IOException {
        for (long end = to; end > from; end -= STRIDE) {
            long begin = Math.max(from, end - STRIDE);
            byte[] bytes = bytes(source, begin, end);
            for (int at = lastMark(bytes, bytes.length); at >= 0; at = lastMark(bytes, at)) {
                OggPage page = at(source, begin + at);
                if (page != null && wanted.test(page)) {
                    return page;
                }
            }
        }
        return null;
    }

    /** Returns the number of packets that end on this page. */
    int packets() {
        int count = 0;
        for (int at = 0; at < lacing.limit(); at++) {
            count += Ranges.u8(lacing, at) < FULL ? 1 : 0;
        }
        return count;
    }

    /**
     * Returns where the last mark that ends by an index begins, or -1. Every scan of an Ogg file runs this, so it looks at
     * one byte in five, and closer only where that byte occurs in the mark.
     */
    private static int lastMark(byte[] bytes, int end) {
        int length = MARK_BYTES.length;
        for (int probe = end - length; probe >= 0; probe -= length) {
            byte seen = bytes[probe];
            if (seen == 'O' || seen == 'g' || seen == 'S' || seen == 0) {
                for (int at = probe; at >= 0 && at > probe - length; at--) {
                    if (bytes[at] == 'O' && Arrays.equals(bytes, at, at + length, MARK_BYTES, 0, length)) {
                        return at;
                    }
                }
            }
        }
        return -1;
    }

    /** Reads a little further, for a mark that begins at the very end. */
    private static byte[] bytes(AudioSource source, long from, long to) throws IOException {
        ByteBuffer read = Ranges.upTo(source, from, (int) (to - from) + MARK.length() - 1, source.length());
        byte[] bytes = new byte[read.limit()];
        read.get(0, bytes);
        return bytes;
    }
}
