package musiclist.api;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One logical stream of an Ogg file. */
public interface OggStream {
    /**
     * Returns a packet, counted from 0, joined across pages. It is meant for the header packets.
     *
     * @throws DamagedAudioException if the stream ends before the packet begins
     */
    AudioSource packet(int index) throws IOException;

    /** Returns the number of bytes in the file behind a packet: after the last header, the size of the audio. */
    long bytesAfter(int index) throws IOException;

    /**
     * Returns the granule positions that the stream spans, which for audio are its samples. A stream counts from 0
     * unless its first page of audio states more than its packets can hold, as the recording of a broadcast does.
     *
     * @param longestPacket the most positions that one packet of the codec can hold
     */
    long granules(int longestPacket) throws IOException;

    /** Returns the stream of the same codec that is chained behind this one, or null. */
    @Nullable
    OggStream next() throws IOException;
}
