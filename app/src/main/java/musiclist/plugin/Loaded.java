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
final class Loaded {
    private final List<Jar> jars;
    private final Duration limit;
    private final Monitor monitor;
    private final List<Candidate> candidates = new ArrayList<>();
    private final Host host = new Host();
    private final Extensions extensions = new Extensions();

    Loaded(List<Jar> jars, Duration limit, Monitor monitor) {
        this.limit = limit;
        this.monitor = monitor;
        this.jars = jars;
        Map<String, Candidate> byId = new LinkedHashMap<>();
        for (Jar jar : jars) {
            Candidate candidate = new Candidate(jar, limit);
            candidates.add(candidate);
            candidate.survives("", () -> admit(candidate, byId));
        }
        Set<Candidate> started = startInOrder(byId);
        for (Candidate candidate : candidates) {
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
        return candidates.stream().map(Candidate::state).toList();
    }

    /** Tells the plugins that they are replaced. Extensions that are still at work keep their classes. */
    void stop() {
        for (Candidate candidate : candidates) {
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

    private void admit(Candidate candidate, Map<String, Candidate> byId) throws IOException {
        candidate.describe(host.open(candidate.jar().path()));
        host.requireCompatible(candidate.descriptor());
        String id = candidate.descriptor().getPluginId();
        Candidate first = byId.putIfAbsent(id, candidate);
        if (first != null) {
            throw new Failure("the id \"" + id + "\" is taken by " + first.jar().name());
        }
    }

    /** Starts each plugin after those that it depends on. In a circle, the first that is tried finds one missing. */
    private Set<Candidate> startInOrder(Map<String, Candidate> byId) {
        Map<String, Candidate> waiting = new LinkedHashMap<>(byId);
        Set<Candidate> started = new HashSet<>();
        while (!waiting.isEmpty()) {
            Candidate next = waiting.values().stream()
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

    private void start(Candidate candidate) throws IOException, ReflectiveOperationException {
        String id = host.load(candidate.jar().path(), candidate.descriptor());
        candidate.ask(() -> {
            host.start(id);
            return true;
        });
    }

    private void addExtensions(Candidate candidate) {
        String id = candidate.descriptor().getPluginId();
        Set<String> names = new TreeSet<>(host.getExtensionClassNames(id));
        if (names.isEmpty() && host.getPlugins().stream().noneMatch(plugin -> Host.dependsOn(plugin, id))) {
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
