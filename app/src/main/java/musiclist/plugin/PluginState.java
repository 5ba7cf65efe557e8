package musiclist.plugin;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of loading one jar.
 *
 * @param file the jar's name, without its folder
 * @param id the plugin's id, unless the manifest could not be read
 * @param provides the extensions in use, such as {@code exporter text} or {@code reader Shorten}
 * @param error why the plugin, or a part of it, is left out
 */
public record PluginState(
        String file,
        @Nullable String id,
        @Nullable String version,
        boolean bundled,
        List<String> provides,
        @Nullable String error) {
    public PluginState {
        provides = List.copyOf(provides);
    }
}
