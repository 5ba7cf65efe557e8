package musiclist.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import musiclist.api.ListExporter;
import org.pf4j.ExtensionPoint;

/** Builds a real plugin jar as a stranger would: from source, against {@code api} and PF4J alone. */
public final class PluginJars {
    private static final Pattern TYPE = Pattern.compile("public (?:final )?(?:class|interface|record) (\\w+)");
    private static final String PREAMBLE =
            "package sample; import java.io.*; import java.util.*; import musiclist.api.*; import org.pf4j.*;\n";

    private final Manifest manifest = new Manifest();
    private final List<String> sources = new ArrayList<>();
    private final Map<String, String> resources = new TreeMap<>();

    private PluginJars() {}

    /** Starts a plugin of version 1.0.0 that fits the current API. */
    public static PluginJars plugin(String id) {
        return new PluginJars()
                .manifest("Manifest-Version", "1.0")
                .manifest("Plugin-Id", id)
                .manifest("Plugin-Version", "1.0.0")
                .manifest("Plugin-Requires", ">=1.0.0");
    }

    public PluginJars manifest(String name, String value) {
        manifest.getMainAttributes().put(new Attributes.Name(name), value);
        return this;
    }

    /** Adds a public class. Without a package line it is in {@code sample}, and sees api, PF4J, java.io and java.util. */
    public PluginJars source(String source) {
        sources.add(source.stripLeading().startsWith("package ") ? source : PREAMBLE + source);
        return this;
    }

    public PluginJars resource(String name, String content) {
        resources.put(name, content);
        return this;
    }

    /** Adds an exporter whose statements may use {@code list}, {@code request} and {@code out}. */
    public PluginJars exporter(String name, String statements) {
        return exporter(name, statements, "");
    }

    /** Adds an exporter with further constructors or methods. Its class is {@code Exporter} plus its position. */
    public PluginJars exporter(String name, String statements, String members) {
        return source("@Extension public class Exporter" + sources.size() + " implements ListExporter {\n"
                + "public String name() { return \"" + name + "\"; }\n"
                + "public String description() { return \"A sample\"; }\n"
                + "public void export(MusicList list, ExportRequest request, OutputStream out) throws IOException {\n"
                + statements + "}\n" + members + "}");
    }

    /** Adds a command whose statements may use {@code run} and must return. Its class is {@code Command} plus its position. */
    public PluginJars command(String name, String statements, String members) {
        return source("@Extension public class Command" + sources.size() + " implements AlbumCommand {\n"
                + "public String name() { return \"" + name + "\"; }\n"
                + "public String description() { return \"A sample\"; }\n"
                + "public boolean run(CommandRun run) throws IOException {\n" + statements + "}\n" + members + "}");
    }

    /** Writes the jar, over an existing one in place, and returns its path. */
    public Path writeTo(Path jar) throws IOException {
        Path work = Files.createTempDirectory("plugin-source");
        try {
            Path classes = compile(work);
            Files.createDirectories(jar.toAbsolutePath().getParent());
            pack(classes, jar);
            return jar;
        } finally {
            for (Path path : below(work)) {
                Files.delete(path);
            }
        }
    }

    private Path compile(Path work) throws IOException {
        Path classes = Files.createDirectory(work.resolve("classes"));
        String classPath = location(ListExporter.class) + File.pathSeparator + location(ExtensionPoint.class);
        List<String> arguments =
                new ArrayList<>(List.of("-encoding", "UTF-8", "-cp", classPath, "-d", classes.toString()));
        arguments.addAll(List.of("-processor", "org.pf4j.processor.ExtensionAnnotationProcessor"));
        for (String source : sources) {
            String name =
                    TYPE.matcher(source).results().findFirst().orElseThrow().group(1);
            arguments.add(
                    Files.writeString(work.resolve(name + ".java"), source).toString());
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        if (!sources.isEmpty()
                && ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new))
                        != 0) {
            throw new AssertionError("the plugin does not compile:\n" + messages.toString(UTF_8));
        }
        return classes;
    }

    private void pack(Path classes, Path jar) throws IOException {
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            for (Path file : below(classes)) {
                if (Files.isRegularFile(file)) {
                    out.putNextEntry(new JarEntry(Slashes.forward(classes.relativize(file))));
                    Files.copy(file, out);
                }
            }
            for (Map.Entry<String, String> resource : resources.entrySet()) {
                out.putNextEntry(new JarEntry(resource.getKey()));
                out.write(resource.getValue().getBytes(UTF_8));
            }
        }
    }

    private static List<Path> below(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.sorted(Comparator.reverseOrder()).toList();
        }
    }

    private static Path location(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }
}
