package musiclist.audio.trailer;

import java.io.IOException;
import java.nio.ByteBuffer;
import musiclist.api.AudioSource;
import musiclist.audio.id3.Id3v2;
import musiclist.audio.source.Findings;
import musiclist.audio.source.Ranges;

/**
 * What lies between the end that a file's header states and the tags behind it. A recorder that lost power leaves audio
 * there.
 *
 * @param zeros how many zeros it begins with
 * @param rest how many bytes follow those
 */
public record UnlistedBytes(long zeros, long rest) {
    /** Some programs fill the last sector or cluster with zeros. */
    private static final int MOST_PADDING = 4096;

    private static final int MOST_STRAY_BYTES = 7;
    private static final int BLOCK = 1 << 16;

    /** Measures from the stated end, and no further than a limit. */
    public static UnlistedBytes between(AudioSource source, long statedEnd, long limit) throws IOException {
        long from = statedEnd + Id3v2.sizeAt(source, statedEnd);
        long to = Math.max(
                from, Math.min(limit, Trailer.read(source, new Findings()).start()));
        for (long at = from; at < to; at += BLOCK) {
            ByteBuffer block = Ranges.upTo(source, at, BLOCK, to);
            int other = block.mismatch(ByteBuffer.allocate(block.remaining()));
            if (other >= 0) {
                return new UnlistedBytes(at + other - from, to - at - other);
            }
        }
        return new UnlistedBytes(to - from, 0);
    }

    long size() {
        return zeros + rest;
    }

    /** Silence counts as audio where it is too long for padding. */
    boolean mayBeAudio() {
        return size() > (rest == 0 ? MOST_PADDING : MOST_STRAY_BYTES);
    }
}
