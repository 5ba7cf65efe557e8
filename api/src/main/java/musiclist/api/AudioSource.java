package musiclist.api;

import java.io.IOException;
import java.nio.ByteBuffer;

/** Bytes to read by position: a file, or one packet of it. Small reads near each other cost one read of the disk. */
public interface AudioSource {
    /** The most bytes that one {@link #read} gives, so that no size field in a file can exhaust the memory. */
    int MAX_READ = 4 << 20;

    /** Returns the number of bytes. */
    long length();

    /** Returns the position after any leading ID3v2 tags and their padding. In a packet it is 0. */
    long start();

    /**
     * Returns exactly {@code count} bytes as a big-endian buffer whose index 0 is {@code position}. The buffer has an
     * array, stays valid after later reads, and must not be written to.
     *
     * @throws DamagedAudioException if the range is not inside the source, or is longer than {@link #MAX_READ}
     */
    ByteBuffer read(long position, int count) throws IOException;

    /** Returns whether these bytes, one for each character, are at a position; false outside the source. */
    default boolean matches(long position, String magic) throws IOException {
        if (position < 0 || position > length() - magic.length()) {
            return false;
        }
        ByteBuffer bytes = read(position, magic.length());
        for (int at = 0; at < magic.length(); at++) {
            if (bytes.get(at) != (byte) magic.charAt(at)) {
                return false;
            }
        }
        return true;
    }
}
