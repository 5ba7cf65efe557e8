package musiclist.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import musiclist.api.ListExporter;
import musiclist.audio.AudioReader;
import musiclist.base.report.Cancelled;
import musiclist.base.report.Monitor;
import musiclist.shell.output.Messages;
import musiclist.shell.output.Tty;
import musiclist.testing.PluginJars;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class HangingPluginsTest {
    private static final String HANG = "new java.util.concurrent.Semaphore(0).acquireUninterruptibly();";

    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final AtomicBoolean cancelled = new AtomicBoolean();
    private Path folder;
    private Plugins plugins;

    @BeforeEach
    void folders(@TempDir Path temporary) {
        folder = temporary;
        Monitor monitor = new Messages(err, Tty.NONE, false, false, cancelled::get);
        plugins = new Plugins(folder.resolve("none"), folder, monitor, Duration.ofSeconds(2));
    }

    @Test
    void oneThatHangsWhileLoadingIsNamedAndTheOthersWork() throws IOException {
        exporter("initializer", "static { HANG }");
        exporter("constructor", "public Exporter0() { HANG }");
        exporter("settings", "public List<Setting> settings() { HANG return null; }");
        PluginJars.plugin("start")
                .manifest("Plugin-Class", "sample.Slow")
                .source("public class Slow extends Plugin { public void start() { " + HANG + " } }")
                .exporter("start", "")
                .writeTo(folder.resolve("start.jar"));
        PluginJars.plugin("name").source(reader(HANG, "")).writeTo(folder.resolve("name.jar"));
        exporter("works", "");

        assertThat(plugins.exporters()).extracting(ListExporter::name).containsExactly("works");
        assertThat(plugins.states())
                .filteredOn(state -> !state.file().equals("works.jar"))
                .hasSize(5)
                .allSatisfy(state -> {
                    assertThat(state.error()).contains("did not answer within 2 s");
                    assertThat(err.toString(UTF_8)).containsOnlyOnce("the plugin " + state.file() + " hangs");
                });
    }

    @Test
    void aReaderThatHangsOnAFileReadsOthersUntilItHasHungThreeTimes() throws IOException {
        PluginJars.plugin("wax")
                .source(reader("", "if (source.matches(0, \"WAX!\")) { " + HANG + " }"))
                .writeTo(folder.resolve("wax.jar"));
        Path bad = Files.writeString(folder.resolve("bad.wax"), "WAX!");
        Path good = Files.writeString(folder.resolve("good.wax"), "WAX1");
        AudioReader reader = new AudioReader(plugins::readers);

        for (int hangs = 0; hangs < 3; hangs++) {
            assertThat(reader.read(good, 4).problem()).isNull();
            assertThat(reader.read(bad, 4).problem()).contains("reader Wax", "did not answer");
        }
        assertThat(reader.read(good, 4).problem()).contains("reader Wax", "hung on 3 other files");
    }

    @Test
    void controlCEndsAnExportThatHangs() throws IOException {
        PluginJars.plugin("stuck").exporter("stuck", "out.write(1);" + HANG).writeTo(folder.resolve("stuck.jar"));
        OutputStream out = new OutputStream() {
            @Override
            public void write(int b) {
                cancelled.set(true);
            }
        };

        assertThatThrownBy(() -> plugins.exporters().get(0).export(null, null, out))
                .isInstanceOf(Cancelled.class);
        assertThat(err.toString(UTF_8)).contains("exporter \"stuck\"");
    }

    @Test
    void theWrappersPassOnEveryMethodOfTheApi() {
        assertThat(List.of(WatchedReader.class, WatchedExporter.class, NamedSource.class))
                .allSatisfy(wrapper -> assertThat(wrapper.getMethods()).noneMatch(Method::isDefault));
    }

    private void exporter(String name, String members) throws IOException {
        PluginJars.plugin(name)
                .exporter(name, "", members.replace("HANG", HANG))
                .writeTo(folder.resolve(name + ".jar"));
    }

    private static String reader(String beforeName, String beforeReading) {
        return """
                @Extension public class Wax implements TagReader {
                    public String name() { NAMING return "Wax"; }
                    public Set<String> extensions() { return Set.of("wax"); }
                    public boolean recognizes(AudioSource source, HostParsers parsers) { return true; }
                    public AudioContent read(AudioSource source, HostParsers parsers) throws IOException {
                        READING
                        return new AudioContent(new StreamInfo("WAX", 1.0, 8L, 8, 1, 8, true, 8L, null), List.of(), false);
                    }
                }""".replace("NAMING", beforeName).replace("READING", beforeReading);
    }
}
