package musiclist.plugin;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import musiclist.base.report.Failure;
import org.jspecify.annotations.Nullable;
import org.pf4j.DefaultPluginManager;
import org.pf4j.ManifestPluginDescriptorFinder;
import org.pf4j.Plugin;
import org.pf4j.PluginDependency;
import org.pf4j.PluginDescriptor;
import org.pf4j.PluginDescriptorFinder;
import org.pf4j.PluginFactory;
import org.pf4j.PluginLoader;
import org.pf4j.PluginRuntimeException;
import org.pf4j.PluginStatusProvider;
import org.pf4j.PluginWrapper;

/** PF4J's manager, made to load one jar at a time from a private copy, and to throw where it would only log. */
final class JarManager extends DefaultPluginManager {
    /** What {@code Plugin-Requires} is compared with: {@code api.version} in the build. */
    private static final String API_VERSION = "1.1.0";

    private final Map<Path, JarFile> copies = new HashMap<>();

    JarManager() {
        setSystemVersion(API_VERSION);
    }

    /** Takes a copy of the jar, and reads its manifest. */
    PluginDescriptor open(Path jar) throws IOException {
        copies.put(jar, JarCopyLoader.copyOf(jar));
        PluginDescriptor descriptor = getPluginDescriptorFinder().find(jar);
        if (isBlank(descriptor.getPluginId()) || isBlank(descriptor.getVersion())) {
            throw new Failure("not a plugin: its manifest lacks Plugin-Id or Plugin-Version");
        }
        return descriptor;
    }

    void requireCompatible(PluginDescriptor descriptor) {
        String requires = descriptor.getRequires().strip();
        if (!satisfies(API_VERSION, requires.matches("\\d+\\.\\d+\\.\\d+") ? ">=" + requires : requires)) {
            throw new Failure("it requires API version " + requires + ", and this ml has " + API_VERSION);
        }
    }

    /** Runs none of the plugin's code, and returns its id. */
    String load(Path jar, PluginDescriptor descriptor) {
        descriptor.getDependencies().forEach(this::requireStarted);
        return loadPlugin(jar);
    }

    void start(String id) {
        PluginWrapper plugin = getPlugin(id);
        if (!startPlugin(plugin.getPluginId()).isStarted()) {
            throw new PluginRuntimeException(plugin.getFailedException(), "it did not start");
        }
    }

    void stop(Path jar) {
        for (PluginWrapper plugin : getPlugins()) {
            if (plugin.getPluginPath().equals(jar) && plugin.getPluginState().isStarted()) {
                stopPlugin(plugin.getPluginId());
            }
        }
    }

    static boolean dependsOn(PluginWrapper plugin, String id) {
        return plugin.getDescriptor().getDependencies().stream()
                .anyMatch(dependency -> dependency.getPluginId().equals(id));
    }

    private void requireStarted(PluginDependency dependency) {
        if (dependency.isOptional()) {
            return;
        }
        String needs = "it needs the plugin \"" + dependency.getPluginId() + "\"";
        PluginWrapper other = getPlugin(dependency.getPluginId());
        if (other == null || !other.getPluginState().isStarted()) {
            throw new Failure(needs + ", which is missing or broken");
        }
        String version = other.getDescriptor().getVersion();
        if (!satisfies(version, dependency.getPluginVersionSupport())) {
            throw new Failure(needs + " in version " + dependency.getPluginVersionSupport() + ", not " + version);
        }
    }

    private boolean satisfies(String version, String constraint) {
        try {
            return getVersionManager().checkVersionConstraint(version, constraint);
        } catch (RuntimeException e) {
            throw new Failure("cannot compare version " + version + " with \"" + constraint + "\" in its manifest", e);
        }
    }

    private static boolean isBlank(@Nullable String text) {
        return text == null || text.isBlank();
    }

    @Override
    protected PluginDescriptorFinder createPluginDescriptorFinder() {
        return new ManifestPluginDescriptorFinder() {
            @Override
            protected Manifest readManifest(Path jar) {
                try {
                    return requireNonNullElse(requireNonNull(copies.get(jar)).getManifest(), new Manifest());
                } catch (IOException e) {
                    throw Failure.of("read its manifest", e);
                }
            }
        };
    }

    @Override
    protected PluginLoader createPluginLoader() {
        return new PluginLoader() {
            @Override
            public boolean isApplicable(Path jar) {
                return true;
            }

            @Override
            public ClassLoader loadPlugin(Path jar, PluginDescriptor descriptor) {
                return new JarCopyLoader(JarManager.this, descriptor, requireNonNull(copies.get(jar)));
            }
        };
    }

    @Override
    protected PluginFactory createPluginFactory() {
        return plugin -> {
            try {
                Class<? extends Plugin> type = plugin.getPluginClassLoader()
                        .loadClass(plugin.getDescriptor().getPluginClass())
                        .asSubclass(Plugin.class);
                boolean plain = Arrays.stream(type.getConstructors()).anyMatch(maker -> maker.getParameterCount() == 0);
                return plain
                        ? type.getConstructor().newInstance()
                        : type.getConstructor(PluginWrapper.class).newInstance(plugin);
            } catch (ReflectiveOperationException e) {
                throw new PluginRuntimeException(e);
            }
        };
    }

    /** The stock provider would obey a {@code plugins/disabled.txt} below whatever the current folder is. */
    @Override
    protected PluginStatusProvider createPluginStatusProvider() {
        return new PluginStatusProvider() {
            @Override
            public boolean isPluginDisabled(String id) {
                return false;
            }

            @Override
            public void disablePlugin(String id) {}

            @Override
            public void enablePlugin(String id) {}
        };
    }
}
