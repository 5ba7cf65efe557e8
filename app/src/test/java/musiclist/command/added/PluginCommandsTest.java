package musiclist.command.added;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import musiclist.testing.Ml;
import musiclist.testing.PluginJars;
import musiclist.testing.Programs;
import musiclist.testing.Slashes;
import org.junit.jupiter.api.Test;

/** How the commands of plugins appear among the built-in ones. */
class PluginCommandsTest extends ProbeFixture {
    @Test
    void helpListsItInItsGroupAndExplainsIt() {
        assertThat(ml.run("help").out()).containsSubsequence("Trade:", "\n  probe       A sample\n", "Help and setup:");
        assertThat(ml.run("probe", "--help").out())
                .isEqualTo(ml.run("help", "probe").out())
                .contains("It is for tests.", "--output FILE", "probe --do files", "probe.jar");
        assertThat(ml.run("plugins", "--json").out()).contains("command probe");
        assertThat(ml.run(2, "prob").err()).contains("Did you mean probe?");
    }

    /** A further flag must yield to a setting of its name, since a released plugin may have one. */
    @Test
    void mlAddsOnlyTheFlagsThatTheApiNames() {
        assertThat(completions("ml probe --"))
                .containsExactly(
                        "--do",
                        "--output",
                        "--tag",
                        "--loud",
                        "--track",
                        "--file",
                        "--where",
                        "--list",
                        "--json",
                        "--help");
    }

    @Test
    void itIsCompleted() {
        assertThat(completions("ml pro")).containsExactly("probe");
        assertThat(completions("ml help pro")).containsExactly("probe");
        assertThat(completions("ml probe --do f")).containsExactly("files");
        assertThat(ml.run("completion", "bash").out()).contains("probe)", "--loud");
    }

    @Test
    void builtInCommandsAndASecondHelpLoadNoPlugin() throws IOException {
        Path mark = ml.folder().resolve("loaded");
        PluginJars.plugin("mark")
                .command(
                        "mark",
                        "return true;",
                        "public Command0() throws IOException { new File(\"" + Slashes.forward(mark)
                                + "\").createNewFile(); }")
                .writeTo(jar("mark.jar"));
        ml.script("find", "help find", "version");
        ml.run("help");
        Files.delete(mark);

        assertThat(ml.script("find", "help find", "help").out()).contains("From plugins:\n  mark ");
        assertThat(completions("ml ma")).containsExactly("mark");
        assertThat(mark).doesNotExist();

        Path index = ml.home().resolve("plugin-commands");
        Files.writeString(index, Files.readString(index).replace("mark", "mask"));
        assertThat(completions("ml ma")).containsExactly("mark");
        Files.delete(index);
        Programs.run(ml.folder(), "mkfifo", index);
        assertThat(completions("ml ma")).containsExactly("mark");
        Files.delete(index);
        Files.writeString(index, "damaged");
        assertThat(completions("ml ma")).containsExactly("mark");
        Files.delete(jar("mark.jar"));
        assertThat(completions("ml ma")).isEmpty();
    }

    @Test
    void aBuiltInNameWinsAndTheClashIsReported() throws IOException {
        PluginJars.plugin("rival")
                .command("find", "return false;", "")
                .command("quit", "return false;", "")
                .command("fine", "return true;", "")
                .writeTo(jar("rival.jar"));
        String warning = "the command \"find\" of the plugin rival.jar is left out";

        assertThat(ml.json("find")).hasSize(2);
        ml.run("fine");
        assertThat(ml.run("plugins").out())
                .contains("partial", "command fine;", "\"find\" is taken by a built-in command", "\"quit\" is taken");
        assertThat(ml.run("help").err()).contains(warning);
        assertThat(ml.run("help", "find").err()).contains(warning);
        assertThat(ml.run(2, "find", "--rivals-flag").err()).contains(warning);
        assertThat(ml.run("help", "scan").err()).isEmpty();
    }

    @Test
    void ofTwoPluginsTheFirstWins() throws IOException {
        PluginJars.plugin("second").command("probe", "return false;", "").writeTo(jar("second.jar"));
        assertThat(ml.run("probe", "--where", "one").err()).contains("of the plugin second.jar is left out");
        assertThat(ml.run("plugins").out()).contains("\"probe\" is taken by probe.jar");
    }

    @Test
    void aSettingWithTheNameOfAFlagIsLeftOutAndTheCommandStillRuns() throws IOException {
        PluginJars.plugin("own")
                .command(
                        "own",
                        "run.print(run.has(\"where\") + \" \" + run.albums().size()); return true;",
                        "public List<Setting> settings() { return List.of(new Setting(\"where\", null, \"Mine\", List.of())); }")
                .writeTo(jar("own.jar"));
        Ml.Result result = ml.run("own", "--where", "one");
        assertThat(result.lines()).containsExactly("false 1");
        assertThat(result.err()).contains("the setting --where");
        assertThat(ml.run("plugins").out()).contains("partial", "the setting --where");
    }

    @Test
    void aCommandThatDescribesItselfBadlyIsNamedAndHarmsNoOther() throws IOException {
        PluginJars.plugin("bad")
                .command("nothing", "return true;", "public List<String> details() { return null; }")
                .command("Two Words", "return true;", "")
                .writeTo(jar("bad.jar"));
        assertThat(ml.run(2, "nothing").err()).contains("no command \"nothing\"", "bad.jar");
        assertThat(ml.run("plugins").out()).contains("details() returns null", "not one word");
        assertThat(ml.run("probe", "--where", "two").lines()).containsExactly("Two 01 C.flac");
    }

    private List<String> completions(String line) {
        return ml.run("completion", "bash", "--line", line).lines().stream()
                .skip(1)
                .toList();
    }
}
