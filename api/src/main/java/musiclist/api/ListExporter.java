package musiclist.api;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.pf4j.ExtensionPoint;

/** The extension point for a list format. One instance serves every export, so it keeps no state. */
public interface ListExporter extends ExtensionPoint {
    /** Returns the word typed after {@code export}, in lower case. */
    String name();

    /** Returns one line for help. */
    String description();

    /** Returns the file extensions, in lower case and without a dot, by which {@code --output} picks this format. */
    default List<String> extensions() {
        return List.of(name().toLowerCase(Locale.ROOT));
    }

    /** Returns this format's own flags. */
    default List<Setting> settings() {
        return List.of();
    }

    /** Returns whether the output is unfit for a terminal. */
    default boolean binary() {
        return false;
    }

    /** Returns whether albums come with their tracks even where the user did not ask for track lists. */
    default boolean needsTracks() {
        return false;
    }

    /** Returns whether tracks come with their {@link Track#file}. A list made with {@code --trade} never has files. */
    default boolean needsFiles() {
        return false;
    }

    /**
     * Writes the list. The host buffers and closes the stream, and replaces an output file only if this returns and
     * every write succeeded. Flush any writer that you put around the stream.
     *
     * @throws SettingException if a setting is missing or wrong
     */
    void export(MusicList list, ExportRequest request, OutputStream out) throws IOException;
}
