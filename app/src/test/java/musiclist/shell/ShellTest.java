package musiclist.shell;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicReference;
import musiclist.api.SettingException;
import musiclist.base.platform.OperatingSystem;
import musiclist.base.report.Cancelled;
import musiclist.base.report.Failure;
import musiclist.base.report.UsageError;
import musiclist.shell.syntax.Argument;
import musiclist.shell.syntax.LineSplitter;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;
import musiclist.testing.FakeTty;
import musiclist.testing.Ml;
import musiclist.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShellTest {
    @TempDir
    Path folder;

    private Ml running(Scripted.Body body) {
        return new Ml(folder, Scripted.of("do", body), Scripted.echo());
    }

    private Ml throwing(RuntimeException error) {
        return running(call -> {
            call.out().line("so far");
            throw error;
        });
    }

    @Test
    void turnsEachKindOfErrorIntoItsMessageAndStatus() {
        assertThat(throwing(new Failure("no disk")).run(1, "do"))
                .isEqualTo(new Ml.Result(1, "so far\n", "error: no disk\n"));
        assertThat(throwing(new UsageError("a b\n  ^")).run(2, "do").err()).isEqualTo("error: a b\n  ^\n");
        assertThat(throwing(new SettingException("bad")).run(2, "do").err()).isEqualTo("error: bad\n");
        assertThat(throwing(new CompletionException(new Cancelled()))
                        .run(130, "do")
                        .err())
                .isEqualTo("Stopped.\n");
        assertThat(throwing(new UncheckedIOException(new AccessDeniedException("/x")))
                        .run(1, "do")
                        .err())
                .isEqualTo("error: /x: permission denied\n");
        assertThat(running(Call::markFailed).run(1, "do").err()).isEmpty();
    }

    @Test
    void showsAStackTraceOnlyWithDebug() {
        Ml ml = throwing(new IllegalStateException("odd"));

        assertThat(ml.start(InputStream.nullInputStream(), "do").err())
                .contains("odd", "--debug")
                .doesNotContain(" at ");
        assertThat(ml.start(InputStream.nullInputStream(), "--debug", "do").err())
                .contains(" at musiclist.");
        assertThat(ml.start(InputStream.nullInputStream(), "do", "--debug").err())
                .contains(" at musiclist.");
    }

    @Test
    void suggestsTheCommandThatWasMeant() {
        assertThat(running(call -> {}).run(2, "ecoh").err()).contains("\"ecoh\"", "Did you mean echo?");
    }

    @Test
    void derivesHelpFromTheSyntax() {
        Syntax syntax = Syntax.of("Look around")
                .argument(Argument.oneOrMore("ROOT", "A disk"))
                .option(Option.repeated("skip", "NAME", "Pass over"))
                .lateOptions(words -> List.of(Option.flag("fancy", "From a plugin")))
                .detail("More words.")
                .example("look here", "Looks here");
        Ml ml = new Ml(folder, new Scripted("look", syntax, call -> {}));

        assertThat(ml.run("look", "--wrong", "-h").out())
                .isEqualTo(ml.run("help", "look").out())
                .contains(
                        "Usage: look ROOT… [OPTION…]",
                        "--skip NAME  Pass over (repeatable)",
                        "--fancy",
                        "More words.",
                        "look here");
        assertThat(ml.run("--help").out()).containsPattern("look +Look around");
        assertThat(ml.run("--version").out()).startsWith("ml ");
        assertThat(ml.json("version").get("java").asText()).isEqualTo(System.getProperty("java.version"));
    }

    @Test
    void buildsOnlyTheSyntaxOfTheCommandThatRuns() {
        Command other = new Command() {
            @Override
            public String name() {
                return "other";
            }

            @Override
            public Syntax syntax() {
                throw new AssertionError("the syntax was built");
            }

            @Override
            public void run(Call call) {}
        };

        assertThat(new Ml(folder, other, Scripted.echo()).run("echo", "a").out())
                .isEqualTo("<a>\n");
    }

    @Test
    void declaresACommandToSpringShellByItsSyntax() {
        Syntax syntax = Syntax.of("Look around").option(Option.JSON).detail("More words.");
        List<RegisteredCommand> found = new ArrayList<>();

        new Ml(
                        folder,
                        new Scripted(
                                "look",
                                syntax,
                                call -> found.add(
                                        (RegisteredCommand) call.commands().require("look"))))
                .run("look");

        assertThat(found.get(0).getGroup()).isEqualTo("Commands");
        assertThat(found.get(0).getHelp()).isEqualTo("Look around.\n\nMore words.");
        assertThat(found.get(0).getOptions())
                .extracting(option -> option.longName())
                .containsExactly("json");
    }

    @Test
    void completesTheCommandThatHelpExplains() {
        assertThat(running(call -> {})
                        .run("completion", "bash", "--line", "ml help e")
                        .lines())
                .containsExactly("e", "echo", "exit");
    }

    @Test
    void clearsOnlyATerminalThatKnowsHow() {
        Ml ml = running(call -> {});
        assertThat(ml.run("clear").out()).isEmpty();

        ml.onTerminal(80);
        assertThat(ml.start(InputStream.nullInputStream(), "clear").out()).isEqualTo("\033[H\033[2J");
        assertThat(ml.env("TERM", "dumb").run("clear").out()).isEmpty();
    }

    @Test
    void leavesSharedOptionsAloneAfterTwoDashes() {
        assertThat(running(call -> {}).run("echo", "--", "--help", "a b", "").out())
                .isEqualTo("<--help><a b><>\n");
    }

    @Test
    void runsAScriptUpToTheFirstFailure() {
        Ml.Result result =
                running(call -> {}).script(2, "\uFEFF# made on Windows\r", "echo a\r", "", "echo \"b", "echo c");

        assertThat(result.out()).isEqualTo("<a>\n");
        assertThat(result.err()).contains("closing quote", "line 4");
    }

    @Test
    void endsAScriptAtExit() {
        assertThat(running(call -> {}).script("echo a", "exit", "nonsense").out())
                .isEqualTo("<a>\n");
    }

    @Test
    void namesTheEncodingOfAScriptThatIsNotUtf8() {
        Ml.Result result = running(call -> {}).start(new ByteArrayInputStream("echo".getBytes(UTF_16)));

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("UTF-16");
    }

    @Test
    void answersEachLineBeforeItReadsTheNext() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<String> seenWhenAskedForMore = new ArrayList<>();
        InputStream later = new ByteArrayInputStream(new byte[0]) {
            @Override
            public synchronized int read(byte[] bytes, int offset, int length) {
                seenWhenAskedForMore.add(out.toString(UTF_8));
                return -1;
            }
        };

        running(call -> {})
                .start(new SequenceInputStream(new ByteArrayInputStream("echo a\n".getBytes(UTF_8)), later), out);

        assertThat(seenWhenAskedForMore).containsExactly("<a>\n");
    }

    @Test
    void controlCEndsAScriptEvenIfTheCommandFinishes() {
        AtomicReference<Ml> ml = new AtomicReference<>();
        ml.set(running(call -> {
            ml.get().interrupt();
            call.out()
                    .line(call.monitor().cancelled() + " "
                            + Thread.currentThread().isInterrupted());
        }));

        assertThat(ml.get().script(130, "do", "echo next").out()).isEqualTo("true false\n");
    }

    @Test
    void reportsAFullDiskThatACommandHasBlamedOnSomethingElse() throws IOException {
        Ml ml = running(call -> {
            try {
                call.out().stream().write(new byte[1 << 20]);
            } catch (RuntimeException e) {
                throw new Failure("the plugin failed", e);
            }
        });
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();

        assertThat(ml.start(InputStream.nullInputStream(), closed, "do").err())
                .startsWith("error: cannot write the output");
    }

    @Test
    void takesOnlyAYesForAYes() {
        Ml ml = running(call -> call.out().line("" + call.confirm("Sure\033?")));
        assertThat(ml.run("do").out()).isEqualTo("false\n");

        FakeTty tty = ml.onTerminal(80, " Yes", "yy", "");
        assertThat(ml.script("do", "do", "do").lines()).containsExactly("true", "false", "false");
        assertThat(tty.questions()).contains("Sure\uFFFD? [y/N]");
    }

    @Test
    void givesTheEditorItsArgumentsAndAnyFileName() {
        Needs.namesThatAreNotUtf8();
        Ml ml = running(call -> call.edit(call.path(call.arguments().words().get(0))));
        String name = "K\uDCF6ln $(x) '\\n";

        ml.env("EDITOR", "false").env("VISUAL", "echo edited >").script("do " + LineSplitter.escape("music/" + name));

        assertThat(ml.read(name)).isEqualTo("edited\n");
        assertThat(ml.env("VISUAL", "").run(1, "do", "x").err()).contains("\"false\" ended with status 1");
        assertThat(ml.env("EDITOR", "").run(1, "do", "x").err()).contains("EDITOR is not set");
    }

    @ParameterizedTest
    @CsvSource({
        "Linux, ML_HOME, state, /here/state",
        "Linux, ML_HOME, '', /me/.local/share/ml",
        "Linux, XDG_DATA_HOME, /data, /data/ml",
        "Linux, XDG_DATA_HOME, relative, /me/.local/share/ml",
        "Mac OS X, XDG_DATA_HOME, /data, /me/Library/Application Support/ml",
        "Windows 11, LOCALAPPDATA, /local, /local/ml"
    })
    void keepsItsStateInThePlatformsDataFolder(String system, String variable, String value, Path home) {
        // On Windows a path is absolute only with its drive.
        Path top = Path.of("/").toAbsolutePath();
        Map<String, String> variables =
                Map.of("HOME", top + "me", variable, value.startsWith("/") ? top + value.substring(1) : value);
        assertThat(ThisProcess.home(OperatingSystem.named(system), variables, top.resolve("here")))
                .isEqualTo(top.resolve(home));
    }
}
