package musiclist.api;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.pf4j.ExtensionPoint;

/**
 * The extension point for a database of releases, which {@code lookup} asks. One instance serves every call, one call at
 * a time. Ctrl-C interrupts the calling thread. The message of an {@link IOException} is shown to the user as it is.
 */
public interface ReleaseSource extends ExtensionPoint {
    /** Returns the word typed after {@code --source}, in lower case. */
    String name();

    /** Returns the ids of at most {@link ReleaseQuery#limit} releases, the likeliest first. */
    List<String> search(ReleaseQuery query, LookupContext context) throws IOException, InterruptedException;

    /**
     * Returns a release with its tracks, or nothing if the source has none with this id.
     *
     * @param id from {@link #search}, or as the user typed it
     */
    Optional<Release> release(String id, LookupContext context) throws IOException, InterruptedException;

    /**
     * Returns whether its releases are recordings of concerts. It is then searched by artist and {@link ReleaseQuery#date},
     * and an album keeps its title.
     *
     * @since 1.1.0
     */
    default boolean listsRecordings() {
        return false;
    }
}
