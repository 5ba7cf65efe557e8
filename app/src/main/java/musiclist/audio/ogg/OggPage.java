package musiclist.audio.ogg;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.Predicate;
import musiclist.api.AudioSource;
import musiclist.audio.source.Ranges;
import musiclist.audio.source.TagText;
import org.jspecify.annotations.Nullable;

/** The header of an Ogg page; {@code lacing} holds the sizes of its segments. */
record OggPage(long start, boolean first, long granule, int serial, ByteBuffer lacing, long body, long end) {
    static final int HEADER = 27;
    static final String MARK = "OggS\0";
    /** A segment of this size is followed by another of its packet. It is also the most segments of a page. */
    static final int FULL = 255;

    private static final int STRIDE = 8 << 10;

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
            ByteBuffer bytes = stretch(source, begin, Math.min(to, begin + STRIDE));
            int at = TagText.latin1(bytes, 0, bytes.limit()).indexOf(MARK);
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
            ByteBuffer bytes = stretch(source, begin, end);
            for (int at = PageMarks.last(bytes, bytes.limit()); at >= 0; at = PageMarks.last(bytes, at)) {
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

    /** Reads a little further, for a mark that begins at the very end. */
    private static ByteBuffer stretch(AudioSource source, long from, long to) throws IOException {
        return Ranges.upTo(source, from, (int) (to - from) + MARK.length() - 1, source.length());
    }
}
