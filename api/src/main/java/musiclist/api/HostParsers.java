package musiclist.api;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parsers that ml provides to a {@link TagReader}, for the file being read. A damaged tag gives the values before the
 * damage, and ml notes the problem.
 */
public interface HostParsers {
    /** Returns the position where the APE, Lyrics3 and ID3v1 tags at the file's end begin, or else its length. */
    long audioEnd() throws IOException;

    /** Returns the APE tag at the file's end, for a format in which it goes before ID3v2. It is empty if none is. */
    TagBlock ape() throws IOException;

    /** Returns the ID3v2 tag at a position inside the file. It is empty if none is there. */
    TagBlock id3v2(long position) throws IOException;

    /** Returns the Vorbis comment block whose vendor length stands at a position of the file or of a packet. */
    TagBlock vorbisComment(AudioSource source, long position) throws IOException;

    /** Returns the Ogg stream whose first packet starts with these bytes, or null if the file has no such stream. */
    @Nullable
    OggStream ogg(String magic) throws IOException;

    /**
     * Returns what FLAC's metadata says, for a container that holds each block by itself.
     *
     * @param streamInfo the 34 bytes of STREAMINFO
     * @param blocks the other blocks, each with its header of four bytes
     */
    AudioContent flac(ByteBuffer streamInfo, List<AudioSource> blocks) throws IOException;

    /** Records damage as the track's problem, for a reader that can still return what it found. */
    void report(DamagedAudioException damage);
}
