package musiclist.plugin;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import musiclist.api.ListExporter;
import musiclist.api.ReleaseSource;
import musiclist.api.TagReader;
import musiclist.base.report.Failure;
import musiclist.base.report.Monitor;
import musiclist.base.text.FileNames;
import org.pf4j.PluginDependency;

/** One set of jars, loaded. When the set changes it is loaded anew, so nothing depends on the order of events. */
final class LoadedPlugins {
    private final List<Jar> jars;
    private final Duration limit;
    private final Monitor monitor;
    private final List<JarLoad> candidates = new ArrayList<>();
    private final JarManager host = new JarManager();
    private final Extensions extensions = new Extensions();

    LoadedPlugins(List<Jar> jars, Duration limit, Monitor monitor) {
        this.limit = limit;
        this.monitor = monitor;
        this.jars = jars;
        Map<String, JarLoad> byId = new LinkedHashMap<>();
        for (Jar jar : jars) {
            JarLoad candidate = new JarLoad(jar, limit);
            candidates.add(candidate);
            candidate.survives("", () -> admit(candidate, byId));
        }
        Set<JarLoad> started = startInOrder(byId);
        for (JarLoad candidate : candidates) {
            if (started.contains(candidate)) {
                candidate.survives("", () -> addExtensions(candidate));
            }
            if (candidate.hung()) {
                monitor.warn("the plugin " + candidate.jar().name() + " hangs, so ml gave up on it. Remove "
                        + FileNames.display(candidate.jar().path()) + " to avoid the wait.");
            }
        }
    }

    List<Jar> jars() {
        return jars;
    }

    List<TagReader> readers() {
        return extensions.readers();
    }

    List<ListExporter> exporters() {
        return extensions.exporters();
    }

    List<ReleaseSource> sources() {
        return extensions.sources();
    }

    List<PluginState> states() {
        return candidates.stream().map(JarLoad::state).toList();
    }

    /** Tells the plugins that they are replaced. Extensions that are still at work keep their classes. */
    void stop() {
        for (JarLoad candidate : candidates) {
            if (!candidate.hung()) {
                candidate.survives(
                        "",
                        () -> candidate.ask(() -> {
                            host.stop(candidate.jar().path());
                            return true;
                        }));
            }
        }
    }

    private void admit(JarLoad candidate, Map<String, JarLoad> byId) throws IOException {
        candidate.describe(host.open(candidate.jar().path()));
        host.requireCompatible(candidate.descriptor());
        String id = candidate.descriptor().getPluginId();
        JarLoad first = byId.putIfAbsent(id, candidate);
        if (first != null) {
            throw new Failure("the id \"" + id + "\" is taken by " + first.jar().name());
        }
    }

    /** Starts each plugin after those that it depends on. In a circle, the first that is tried finds one missing. */
    private Set<JarLoad> startInOrder(Map<String, JarLoad> byId) {
        Map<String, JarLoad> waiting = new LinkedHashMap<>(byId);
        Set<JarLoad> started = new HashSet<>();
        while (!waiting.isEmpty()) {
            JarLoad next = waiting.values().stream()
                    .filter(candidate -> candidate.descriptor().getDependencies().stream()
                            .map(PluginDependency::getPluginId)
                            .noneMatch(waiting::containsKey))
                    .findFirst()
                    .orElse(waiting.values().iterator().next());
            waiting.remove(next.descriptor().getPluginId());
            if (next.survives("", () -> start(next))) {
                started.add(next);
            }
        }
        return started;
    }

    private void start(JarLoad candidate) throws IOException, ReflectiveOperationException {
        String id = host.load(candidate.jar().path(), candidate.descriptor());
        candidate.ask(() -> {
            host.start(id);
            return true;
        });
    }

    private void addExtensions(JarLoad candidate) {
        String id = candidate.descriptor().getPluginId();
        Set<String> names = new TreeSet<>(host.getExtensionClassNames(id));
        if (names.isEmpty() && host.getPlugins().stream().noneMatch(plugin -> JarManager.dependsOn(plugin, id))) {
            throw new Failure("it has no extension: mark its classes with @Extension, and compile them with PF4J's"
                    + " annotation processor");
        }
        ClassLoader loader = host.getPluginClassLoader(id);
        for (String name : names) {
            if (!candidate.hung()) {
                candidate.survives(name + ": ", () -> {
                    for (Object extension : candidate.ask(() -> create(loader.loadClass(name), candidate.jar()))) {
                        extensions.add(extension, candidate);
                    }
                });
            }
        }
    }

    /** Returns a bundled extension as it is, and a user's once for each extension point, with its answers taken. */
    private List<Object> create(Class<?> type, Jar jar) throws ReflectiveOperationException {
        Object extension = type.getConstructor().newInstance();
        if (jar.bundled()) {
            return List.of(extension);
        }
        List<Object> watched = new ArrayList<>();
        if (extension instanceof TagReader reader) {
            watched.add(new WatchedReader(reader, limit));
        }
        if (extension instanceof ListExporter exporter) {
            watched.add(WatchedExporter.of(exporter, monitor));
        }
        if (extension instanceof ReleaseSource source) {
            watched.add(new NamedSource(source, source.name()));
        }
        return watched;
    }
}
