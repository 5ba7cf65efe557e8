package musiclist.plugin;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import musiclist.api.ListExporter;
import musiclist.api.TagReader;
import musiclist.report.Failure;
import org.jspecify.annotations.Nullable;

/** The extensions in use: each has answered the questions that help and completion will ask, under a name of its own. */
final class Extensions {
    private final List<TagReader> readers = new ArrayList<>();
    private final List<ListExporter> exporters = new ArrayList<>();
    private final Map<String, Jar> owners = new HashMap<>();

    List<TagReader> readers() {
        return List.copyOf(readers);
    }

    List<ListExporter> exporters() {
        return List.copyOf(exporters);
    }

    /** Takes an extension, or throws the reason not to. One for another plugin's extension point is passed over. */
    void add(Object extension, Candidate from) {
        if (extension instanceof TagReader reader) {
            requireAll("extensions()", reader.extensions());
            claim("reader", reader.name(), from);
            readers.add(reader);
        }
        if (extension instanceof ListExporter exporter) {
            String name = exporter.name();
            if (name != null && !name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}._+-]*")) {
                throw new Failure("its name '" + name + "' is not one word that can be typed after export");
            }
            require("description()", exporter.description());
            requireAll("extensions()", exporter.extensions());
            requireAll("settings()", exporter.settings());
            exporter.settings().forEach(setting -> require("a setting's name()", setting.name()));
            claim("exporter", name, from);
            exporters.add(exporter);
        }
    }

    private void claim(String kind, @Nullable String name, Candidate from) {
        require("name()", name);
        String label = kind + " " + name;
        Jar first = owners.putIfAbsent(label.toLowerCase(Locale.ROOT), from.jar());
        if (first != null) {
            throw new Failure("the " + kind + " name '" + name + "' is taken by " + first.name());
        }
        from.provides(label);
    }

    private static void requireAll(String method, @Nullable Collection<?> values) {
        if (values == null || values.stream().anyMatch(Objects::isNull)) {
            throw new Failure(method + " returns null");
        }
    }

    private static void require(String method, @Nullable String value) {
        if (value == null) {
            throw new Failure(method + " returns null");
        }
    }
}
