package musiclist.audio.ogg;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Searches backwards for the five bytes that begin a page. A scan does so through the last page of every Ogg file. */
final class PageMarks {
    private static final byte[] MARK = OggPage.MARK.getBytes(ISO_8859_1);
    private static final int LENGTH = 5;

    /** Has a 1 for each byte that occurs in the mark. */
    private static final byte[] IN_MARK = new byte[256];

    static {
        for (byte occurring : MARK) {
            IN_MARK[occurring] = 1;
        }
    }

    private PageMarks() {}

    /** Returns where the last mark that ends by an index begins, or -1. The buffer must have an array. */
    static int last(ByteBuffer buffer, int end) {
        byte[] bytes = buffer.array();
        int first = buffer.arrayOffset();
        for (int near = nearMark(bytes, first, first + end - LENGTH);
                near >= first;
                near = nearMark(bytes, first, near - LENGTH)) {
            for (int at = near; at >= first && at > near - LENGTH; at--) {
                if (bytes[at] == MARK[0] && Arrays.equals(bytes, at, at + LENGTH, MARK, 0, LENGTH)) {
                    return at - first;
                }
            }
        }
        return -1;
    }

    /** Goes back in steps as long as a mark, which pass over none, until it meets a byte that occurs in one. */
    private static int nearMark(byte[] bytes, int first, int from) {
        int at = from;
        while (at >= first + 3 * LENGTH
                && (IN_MARK[bytes[at] & 0xFF]
                                | IN_MARK[bytes[at - LENGTH] & 0xFF]
                                | IN_MARK[bytes[at - 2 * LENGTH] & 0xFF]
                                | IN_MARK[bytes[at - 3 * LENGTH] & 0xFF])
                        == 0) {
            at -= 4 * LENGTH;
        }
        while (at >= first && IN_MARK[bytes[at] & 0xFF] == 0) {
            at -= LENGTH;
        }
        return at;
    }
}
