package musiclist.api;

import java.io.IOException;
import java.util.Set;
import org.pf4j.ExtensionPoint;

/**
 * The extension point for an audio format. Several threads call one instance at once.
 *
 * <p>A reader is offered each file whose content ml does not know itself. ml reads the ID3v2 tags in front of the
 * audio and the APE, Lyrics3 and ID3v1 tags behind it for every reader; they supply the tags that the reader's own blocks
 * lack, and are kept when the reader fails.
 */
public interface TagReader extends ExtensionPoint {
    /** Returns the format's name, as {@code plugins} lists it. */
    String name();

    /** Returns the file extensions, in lower case and without a dot, that make a scan take a file for audio. */
    Set<String> extensions();

    /**
     * Returns whether the content is of this format, usually from a few bytes at {@link AudioSource#start}. A {@link
     * DamagedAudioException} counts as no.
     */
    boolean recognizes(AudioSource source, HostParsers parsers) throws IOException;

    /**
     * Reads a file that was recognized. Neither argument may be used after the call returns.
     *
     * @throws DamagedAudioException if the content makes no sense; its message becomes the track's problem
     */
    AudioContent read(AudioSource source, HostParsers parsers) throws IOException;
}
