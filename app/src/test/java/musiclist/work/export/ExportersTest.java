package musiclist.work.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import musiclist.testing.LibraryFixture;
import musiclist.testing.Needs;
import musiclist.testing.PluginJars;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A third party's exporter, as the export command runs it. */
class ExportersTest extends LibraryFixture {
    private static final String ECHO = "out.write(new TreeMap<>(request.settings()).toString().getBytes());";

    @BeforeEach
    void oneAlbum() {
        tracks("A/a/1.flac");
        scan();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"IllegalStateException", "IOException", "NoClassDefFoundError", "ServiceConfigurationError"})
    void oneThatThrowsHalfWayIsNamedAndTheOldFileSurvives(String thrown) throws IOException {
        install(PluginJars.plugin("half")
                .exporter(
                        "half",
                        "out.write(new byte[200_000]); out.close(); throw new " + thrown + "(\"out of ink\");"));
        Path list = ml.write("../lists/list.half", "old");
        assertThat(ml.run(1, "export", "--output", "lists/list.half").err())
                .contains("exporter \"half\" failed", "out of ink");
        assertThat(list).hasContent("old");
        assertThat(list.getParent().toFile().list()).containsExactly("list.half");
    }

    @Test
    void aFailedWriteFailsTheExportEvenIfTheExporterSwallowsIt() throws IOException {
        Needs.linux("/dev/full");
        install(PluginJars.plugin("calm")
                .exporter("calm", "new PrintStream(out).write(new byte[200_000], 0, 200_000);"));
        assertThat(ml.run(1, "export", "calm", "--output", "/dev/full").err()).contains("cannot write", "no space");
    }

    @Test
    void settingsAreInHelpAndReachOnlyTheirExporter() throws IOException {
        install(PluginJars.plugin("cards")
                .exporter(
                        "Cards",
                        ECHO,
                        settings(
                                setting("ink", "COLOUR", "Of the letters"),
                                setting("logo", "FILE", "A picture"),
                                setting("folded", null, "Fold it")))
                .exporter("labels", ECHO, settings(setting("ink", "COLOUR", "Of the frame"))));
        assertThat(ml.run("help", "export").out())
                .containsIgnoringWhitespaces("--ink COLOUR Of the letters (Cards); Of the frame (labels)");
        assertThat(ml.run("export", "cards", "--ink", "red", "--logo", "a.png", "--folded")
                        .out())
                .isEqualTo("{folded=true, ink=red, logo=" + ml.folder().resolve("a.png") + "}");
        assertThat(ml.run(2, "export", "labels", "--folded").err()).contains("labels takes no --folded");
    }

    @Test
    void aDateInWordsIsInARangeAndReachesTheExporterAsIso() throws IOException {
        ml.write("A/a/album.ini", "album.date = 8 May 1977");
        flac("A/b/1.flac", 1, "DATE=8 May 1977");
        tracks("A/8 May 1977, Old Mill/1.flac", "A/9 May 1977, Pier/1.flac");
        scan();
        install(PluginJars.plugin("days")
                .exporter("days", "for (Album album : list.albums()) out.write((album.isoDate() + ' ').getBytes());"));

        assertThat(ml.run("export", "days", "date:1977-05-01..1977-05-08").out())
                .isEqualTo("1977-05-08 ".repeat(3));
    }

    @Test
    void aSettingCalledListStillReachesItsExporter() throws IOException {
        install(PluginJars.plugin("cards").exporter("cards", ECHO, settings(setting("list", "STYLE", "How to list"))));
        ml.write("../wants.txt", "B - 1977-05-08\n");

        assertThat(ml.run("export", "cards", "--list", "short").out()).isEqualTo("{list=short}");
        assertThat(ml.run("export", "json", "--list", "wants.txt").err()).contains("matches no album");
    }

    @Test
    void aSettingCalledUniqueKeepsWorkingAndSoDoesTheFlag() throws IOException {
        install(PluginJars.plugin("cards")
                .exporter("cards", ECHO, settings(setting("unique", "FIELD", "What to list once"))));

        assertThat(ml.run("export", "cards", "--unique", "venue").out()).isEqualTo("{unique=venue}");
        assertThat(ml.run("export", "text", "--unique", "zzz").err()).contains("Nothing matches.");
        assertThat(ml.run(2, "export", "--unique", "zzz", "--output", "list.txt")
                        .err())
                .contains("export text --unique");
    }

    @Test
    void aWrongSettingIsAUsageError() throws IOException {
        install(PluginJars.plugin("picky").exporter("picky", "throw new SettingException(\"--ink is missing\");"));
        assertThat(ml.run(2, "export", "picky").err()).contains("--ink is missing");
    }

    @Test
    void whatCouldNeverBeTypedOrMatchedIsNamed() throws IOException {
        install(PluginJars.plugin("odd")
                .exporter("a", "", settings(setting("ink", "COLOUR", "")))
                .exporter("b", "", settings(setting("ink", null, "")))
                .exporter("c", "", settings(setting("--wide", null, "")))
                .exporter("d", "", "public List<String> extensions() { return List.of(\".d\"); }"));
        assertThat(ml.run("plugins").out())
                .contains(
                        "--ink takes a value in the format a",
                        "\"--wide\" is not one word",
                        "\".d\" must be in lower case");
    }

    @Test
    void noFlagOfExportItselfCanBeASetting() throws IOException {
        // A setting's line in help ends with its formats in brackets.
        ml.onTerminal(1000);
        List<String> flags = Pattern.compile("(?m)^ +--([a-z-]+).*(?:[^)\\n]|\\(repeatable\\))$")
                .matcher(ml.run("help", "export").out())
                .results()
                .map(flag -> flag.group(1))
                .filter(flag -> !flag.equals("list") && !flag.equals("unique"))
                .toList();
        assertThat(flags).contains("title", "option");
        PluginJars plugin = PluginJars.plugin("greedy");
        flags.forEach(flag -> plugin.exporter("takes-" + flag, "", settings(setting(flag, null, ""))));
        install(plugin);
        String states = ml.json("plugins").toString();
        assertThat(flags).allSatisfy(flag -> assertThat(states).contains("--" + flag + " is a flag of export itself"));
    }

    private void install(PluginJars plugin) throws IOException {
        plugin.writeTo(ml.home().resolve("plugins/own.jar"));
    }

    private static String settings(String... settings) {
        return "public List<Setting> settings() { return List.of(" + String.join(", ", settings) + "); }";
    }

    private static String setting(String name, String value, String help) {
        return "new Setting(\"%s\", %s, \"%s\", List.of())"
                .formatted(name, value == null ? null : '"' + value + '"', help);
    }
}
