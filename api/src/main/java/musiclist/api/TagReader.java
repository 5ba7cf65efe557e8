package musiclist.api;

import java.util.Set;
import org.pf4j.ExtensionPoint;

/** The extension point for an audio format. Several threads call one instance at once. */
public interface TagReader extends ExtensionPoint {
    /** Returns the format's name, as {@code plugins} lists it. */
    String name();

    /** Returns the file extensions, in lower case and without a dot, that make a scan take a file for audio. */
    Set<String> extensions();
}
