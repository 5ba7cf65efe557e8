package musiclist.api;

import java.io.IOException;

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

    /** Returns the granule position of the last page that has one, or else 0. */
    long lastGranule() throws IOException;
}
