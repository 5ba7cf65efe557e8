package musiclist.audio.source;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import musiclist.api.AudioSource;
import musiclist.api.DamagedAudioException;

/** Checked reads of the sizes that files state. */
public final class Ranges {
    private Ranges() {}

    /** Checks a read against the contract of {@link AudioSource#read}. */
    public static void check(long position, int count, long length) throws DamagedAudioException {
        if (position < 0 || count < 0 || position > length - count) {
            throw new DamagedAudioException(KnownProblem.CUT_SHORT_OR_WRONG_SIZE.message());
        }
        if (count > AudioSource.MAX_READ) {
            throw new DamagedAudioException("a header is larger than the limit of 4 MB");
        }
    }

    /** Reads bytes that hold little-endian numbers. */
    public static ByteBuffer little(AudioSource source, long position, int count) throws IOException {
        return source.read(position, count).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Reads as many of the wanted bytes as there are before an end. */
    public static ByteBuffer upTo(AudioSource source, long position, int count, long end) throws IOException {
        return source.read(position, (int) Math.max(0, Math.min(count, end - position)));
    }

    public static int u8(ByteBuffer bytes, int at) {
        return bytes.get(at) & 0xFF;
    }

    public static int u16(ByteBuffer bytes, int at) {
        return bytes.getShort(at) & 0xFFFF;
    }

    public static long u32(ByteBuffer bytes, int at) {
        return bytes.getInt(at) & 0xFFFFFFFFL;
    }
}
