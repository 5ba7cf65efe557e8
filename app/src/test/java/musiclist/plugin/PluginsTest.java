package musiclist.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.api.ExportRequest;
import musiclist.api.ListExporter;
import musiclist.api.MusicList;
import musiclist.api.TagReader;
import musiclist.base.report.Monitor;
import musiclist.testing.PluginJars;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginsTest {
    private Path bundled;
    private Path user;
    private Plugins plugins;

    @BeforeEach
    void folders(@TempDir Path folder) {
        bundled = folder.resolve("bundled");
        user = folder.resolve("user");
        plugins = new Plugins(bundled, user, Monitor.SILENT);
    }

    @Test
    void missingFoldersHoldNoPlugins() {
        assertThat(plugins.states()).isEmpty();
        assertThat(plugins.readers()).isEmpty();
        assertThat(user).doesNotExist();
    }

    @Test
    void noticesAJarThatIsAddedOverwrittenInPlaceAndRemoved() throws IOException {
        long empty = plugins.stamp();
        assertThat(plugins.exporters()).isEmpty();

        Path jar = echoing("one").writeTo(user.resolve("echo.jar"));
        ListExporter first = plugins.exporters().get(0);
        long stamp = plugins.stamp();
        assertThat(stamp).isNotEqualTo(empty).isEqualTo(new Plugins(bundled, user, Monitor.SILENT).stamp());
        assertThat(plugins.exporters()).containsExactly(first);

        FileTime time = Files.getLastModifiedTime(jar);
        Files.setLastModifiedTime(echoing("two").writeTo(jar), time);
        assertThat(plugins.stamp()).isNotEqualTo(stamp);
        assertThat(output(plugins.exporters().get(0))).isEqualTo("two two");
        assertThat(output(first)).as("an export that was under way").isEqualTo("one one");

        Files.delete(jar);
        assertThat(plugins.exporters()).isEmpty();
        assertThat(plugins.stamp()).isEqualTo(empty);
    }

    @Test
    void namesEachBrokenJarAndKeepsTheGoodOne() throws IOException {
        PluginJars.plugin("good").exporter("fine", "").writeTo(bundled.resolve("good.jar"));
        PluginJars.plugin("good").writeTo(user.resolve("again.jar"));
        PluginJars.plugin("").writeTo(user.resolve("library.jar"));
        PluginJars.plugin("hollow").writeTo(user.resolve("hollow.jar"));
        with("future", "Plugin-Requires", ">=2.0.0");
        with("garbled", "Plugin-Requires", "soon");
        with("needy", "Plugin-Dependencies", "absent");
        with("picky", "Plugin-Dependencies", "good@>=3.0.0");
        with("hen", "Plugin-Dependencies", "egg");
        with("egg", "Plugin-Dependencies", "hen");
        with("headless", "Plugin-Class", "sample.Gone");
        Files.writeString(user.resolve("half.jar"), "PK\3\4 not really");
        Files.createDirectory(user.resolve("folder.jar"));
        Files.writeString(user.resolve("notes.txt"), "not a jar");

        assertThat(plugins.exporters()).extracting(ListExporter::name).containsExactly("fine");
        assertThat(plugins.states())
                .hasSize(13)
                .contains(new PluginState("good.jar", "good", "1.0.0", true, List.of("exporter fine"), null));
        assertThat(error("again.jar")).isEqualTo("the id \"good\" is taken by good.jar");
        assertThat(error("library.jar")).contains("Plugin-Id");
        assertThat(error("hollow.jar")).contains("@Extension");
        assertThat(error("future.jar")).contains("requires API version >=2.0.0");
        assertThat(error("garbled.jar")).contains("\"soon\"");
        assertThat(error("needy.jar")).contains("\"absent\"");
        assertThat(error("picky.jar")).contains(">=3.0.0, not 1.0.0");
        assertThat(error("hen.jar")).contains("\"egg\"");
        assertThat(error("headless.jar")).contains("sample.Gone");
        assertThat(error("half.jar")).contains("not a readable jar");
        assertThat(error("folder.jar")).contains("neither a jar");
    }

    @Test
    void leavesOutOnlyTheExtensionsThatAreAtFault() throws IOException {
        PluginJars.plugin("lists").exporter("text", "out.write('1');").writeTo(bundled.resolve("lists.jar"));
        PluginJars.plugin("mixed")
                .exporter("a", "", "public Exporter0() { throw new IllegalStateException(\"no licence\"); }")
                .exporter("b", "", "public List<Setting> settings() { throw new NoClassDefFoundError(\"Csv\"); }")
                .exporter("c", "", "public List<String> extensions() { return null; }")
                .exporter("two words", "")
                .exporter("TEXT", "out.write('2');")
                .exporter("sound", "")
                .writeTo(user.resolve("a.jar"));

        assertThat(plugins.exporters()).extracting(ListExporter::name).containsExactly("text", "sound");
        assertThat(error("a.jar"))
                .contains("no licence", "Csv", "extensions() returns null", "two words", "taken by lists.jar");
    }

    @Test
    void loadsReadersAndLeavesOutOneThatCannotNameItsFiles() throws IOException {
        String reader = """
                @Extension public class NAME implements TagReader {
                    public String name() { return "NAME"; }
                    public Set<String> extensions() { return Set.of(ENDING); }
                    public boolean recognizes(AudioSource source, HostParsers parsers) { return false; }
                    public AudioContent read(AudioSource source, HostParsers parsers) { return null; }
                }""";
        PluginJars.plugin("readers")
                .source(reader.replace("NAME", "Tape").replace("ENDING", "\"tap\""))
                .source(reader.replace("NAME", "Wax").replace("ENDING", "\"wax\", \"wax\""))
                .writeTo(user.resolve("readers.jar"));

        assertThat(plugins.readers()).extracting(TagReader::name).containsExactly("Tape");
        assertThat(error("readers.jar")).contains("sample.Wax", "duplicate element");
    }

    @Test
    void aPluginThatThrowsOnStartProvidesNothing() throws IOException {
        PluginJars.plugin("moody")
                .manifest("Plugin-Class", "sample.Moody")
                .source("public class Moody extends Plugin {"
                        + " public void start() { throw new IllegalStateException(\"not today\"); } }")
                .exporter("moody", "")
                .writeTo(user.resolve("moody.jar"));

        assertThat(plugins.exporters()).isEmpty();
        assertThat(error("moody.jar")).contains("not today");
    }

    @Test
    void aPluginReachesItsDependencyWhateverTheOrderOfTheirNames() throws IOException {
        PluginJars.plugin("base").resource("word.txt", "shared").writeTo(user.resolve("z.jar"));
        PluginJars.plugin("top")
                .manifest("Plugin-Dependencies", "base, extra?")
                .exporter("top", "getClass().getResourceAsStream(\"/word.txt\").transferTo(out);")
                .writeTo(user.resolve("a.jar"));

        assertThat(plugins.states()).extracting(PluginState::error).containsOnlyNulls();
        assertThat(output(plugins.exporters().get(0))).isEqualTo("shared");
    }

    @Test
    void theHostHasTheApiVersionOfTheBuild() throws IOException {
        Matcher version = Pattern.compile("<api.version>(.*)<").matcher(Files.readString(Path.of("../pom.xml")));
        assertThat(version.find()).isTrue();
        with("future", "Plugin-Requires", ">=99.0.0");

        assertThat(error("future.jar")).endsWith("this ml has " + version.group(1));
    }

    /** Its inner class and its resource are loaded only when it exports. */
    private static PluginJars echoing(String word) {
        return PluginJars.plugin("echo")
                .resource("sample/word.txt", word)
                .exporter(
                        "echo",
                        "out.write(Late.word()); getClass().getResource(\"word.txt\").openStream().transferTo(out);",
                        "static class Late { static byte[] word() { return \"" + word + " \".getBytes(); } }");
    }

    private void with(String id, String name, String value) throws IOException {
        PluginJars.plugin(id).manifest(name, value).writeTo(user.resolve(id + ".jar"));
    }

    private String error(String file) {
        return plugins.states().stream()
                .filter(state -> state.file().equals(file))
                .findFirst()
                .orElseThrow()
                .error();
    }

    private static String output(ListExporter exporter) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        MusicList list = new MusicList("", List.of(), List.of(), new MusicList.Totals(0, 0, 0, 0), true, false);
        exporter.export(list, new ExportRequest(Map.of(), null), out);
        return out.toString(UTF_8);
    }
}
