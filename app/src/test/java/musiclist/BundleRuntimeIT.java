package musiclist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Holds the modules of the bundle's runtime against what ml, its libraries and plugins need. */
@EnabledIfSystemProperty(named = "ml.runtime", matches = ".+", disabledReason = "only -Pbundle makes the runtime")
class BundleRuntimeIT {
    /** Spring names the flight recorder in a class that ml never loads. */
    private static final Set<String> NEVER_LOADED = Set.of("jdk.jfr");

    @TempDir
    Path folder;

    @Test
    void hasEveryModuleThatAJarNames() throws Exception {
        List<String> linked = java("--list-modules").stream()
                .map(module -> module.replaceFirst("@.*", ""))
                .toList();

        List<String> named = new ArrayList<>(modulesNamedIn("lib"));
        named.addAll(modulesNamedIn("plugins"));
        named.removeAll(NEVER_LOADED);

        assertThat(named).contains("java.desktop", "java.net.http").isSubsetOf(linked);
    }

    @Test
    void hasTheServicesOfTheWholeJdk() throws Exception {
        assertThat(java("-cp", "target/test-classes", RuntimeServices.class.getName()))
                .containsAll(RuntimeServices.names());
    }

    /** With -Xshare:on, Java does not start without it. */
    @Test
    void hasItsBaseClassDataArchive() throws Exception {
        assertThat(java("-Xshare:on", "-Xmx512m", "-XX:+UseSerialGC", "-version"))
                .anyMatch(line -> line.contains("sharing"));
    }

    private List<String> modulesNamedIn(String folder) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("--multi-release", "17", "--ignore-missing-deps", "-summary"));
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("ml.dist"), folder))) {
            for (Path jar :
                    files.filter(file -> file.toString().endsWith(".jar")).toList()) {
                arguments.add(withoutModuleDescriptor(jar).toString());
            }
        }
        StringWriter report = new StringWriter();
        PrintWriter out = new PrintWriter(report);
        int status = ToolProvider.findFirst("jdeps").orElseThrow().run(out, out, arguments.toArray(String[]::new));
        assertThat(status).as(report.toString()).isZero();
        return report.toString()
                .lines()
                .map(line -> line.replaceFirst(".* -> ", "").strip())
                .filter(name -> name.matches("(java|jdk)\\.[a-z.]+"))
                .distinct()
                .toList();
    }

    /** ml runs on the class path, but jdeps would demand every module that a descriptor requires. */
    private Path withoutModuleDescriptor(Path jar) throws IOException {
        Path copy = Files.copy(jar, folder.resolve(jar.getFileName()));
        try (FileSystem zip = FileSystems.newFileSystem(copy);
                Stream<Path> entries = Files.walk(zip.getPath("/"))) {
            for (Path descriptor :
                    entries.filter(entry -> entry.endsWith("module-info.class")).toList()) {
                Files.delete(descriptor);
            }
        }
        return copy;
    }

    private static List<String> java(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, Path.of(System.getProperty("ml.runtime"), "bin", "java").toString());
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(out).isZero();
        return out.lines().toList();
    }
}
