package musiclist.api;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How the user asked for a list.
 *
 * @param settings the values given for the exporter's {@link Setting}s, by name; a switch has {@code true}, and a
 *     {@code FILE} is an absolute path
 * @param folder the folder that the list is written to; null unless the exporter {@link ListExporter#needsFiles needs
 *     files} and the list is made without {@code --trade}
 */
public record ExportRequest(
        Map<String, String> settings, @Nullable Path folder) {
    /** Copies the settings. */
    public ExportRequest {
        settings = Map.copyOf(settings);
    }
}
