package musiclist.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import musiclist.base.text.FileNames;
import musiclist.testing.AudioFiles;
import musiclist.testing.Tmux;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConsoleIT {
    @TempDir
    Path folder;

    private Tmux tmux;

    @BeforeEach
    void openTerminal() {
        tmux = new Tmux(folder);
        tmux.enter("export ML_JAVA_OPTS='" + TrialMain.javaOptions() + "'; clear")
                .awaitLastLine("$");
    }

    @AfterEach
    void closeTerminal() {
        if (tmux != null) {
            tmux.close();
        }
    }

    @Test
    void greetsSurvivesMistakesAndRemembersLinesAcrossRuns() {
        tmux.console().await("Nothing here yet.");
        tmux.enter("ecko").await("Did you mean echo?").awaitPrompt();
        tmux.enter("cat nowhere").await("nowhere: no such file").awaitPrompt();
        tmux.enter("# a remark").await("remark\nml>");
        tmux.enter("echo Wow!! N' a\\d t=\"A, B\"")
                .await("<Wow!!><N'><a\\d><t=A, B>")
                .awaitPrompt();
        assertThat(tmux.screen()).doesNotContain("Error while", "Exception");
        tmux.enter("echo https://tracker.invalid/PASSKEY").await("PASSKEY>").awaitPrompt();
        tmux.press("Up")
                .awaitLastLine("ml> echo https://tracker.invalid/PASSKEY")
                .press("C-c")
                .awaitPrompt();
        tmux.press("C-d").awaitLastLine("$");
        assertThat(folder.resolve("home/history")).content().doesNotContain("PASSKEY");

        tmux.console().press("Up").awaitLastLine("ml> echo Wow!! N' a\\d t=\"A, B\"");
        tmux.press("C-c").awaitPrompt().enter("exit").awaitLastLine("$");
        tmux.enter("echo status $?").await("status 0");
    }

    @Test
    void completesCommandsOptionsValuesAndAwkwardPaths() throws IOException {
        Path band = Files.createDirectory(folder.resolve("Guns N' Röses 🎸"));
        Files.writeString(FileNames.resolve(band, "caf\uDCE9 [1].txt"), "found it");

        tmux.console().press("Tab").await("Print a file");
        tmux.type("ca").press("Tab").awaitLastLine("ml> cat");
        tmux.type("--fo").press("Tab").type("j").press("Tab").awaitLastLine("ml> cat --format json");
        tmux.press("C-u")
                .type("cat --format=t")
                .press("Tab")
                .type("\"~/guns n")
                .press("Tab")
                .press("Tab");
        tmux.await("/café\\ [1].txt").press("Enter").await("found it");

        assertThat(tmux.screen()).contains("ml> cat --format=text ~/Guns\\ N\\'\\ Röses");
    }

    @Test
    void controlCStopsTheCommandAndNotTheConsole() {
        tmux.console()
                .enter("ask")
                .await("Change 100% of them? [y/N]")
                .press("C-c")
                .await("Stopped.")
                .awaitPrompt();
        tmux.enter("work").await("1,000 of 4,000").press("C-c").awaitPrompt();
        tmux.enter("ask").awaitLastLine("Change 100% of them? [y/N]").enter("y").await("agreed: true");

        assertThat(tmux.screen()).contains("ml> work\nStopped.").doesNotContain("Working");
    }

    @Test
    void oneShotAsksStopsAndYieldsToASecondControlC() {
        tmux.enter("ml ask > answer; cat answer").await("[y/N]").enter("").await("agreed: false");
        tmux.enter("ml work").await("Working").press("C-c").await("Stopped.").awaitLastLine("$");
        tmux.enter("echo first $?").await("first 130");
        tmux.enter("ml hang").await("Working").press("C-c").await("Ignoring").press("C-c");
        tmux.enter("echo second $?").await("second 130");
    }

    @Test
    void pagesLongTablesAndLetsTheCommandFinishAfterQ() {
        tmux.console().enter("rows 100").await("-- more");
        assertThat(tmux.screen()).contains("row22.").doesNotContain("row23.");
        tmux.press("Enter").await("row23.\n-- more").press("Space").await("row46.\n-- more");
        tmux.type("q").await("rows done").awaitPrompt();

        assertThat(tmux.screen()).doesNotContain("row47.", "-- more");
        assertThat(tmux.screen().lines().filter(line -> line.contains("東京")))
                .hasSize(46)
                .allMatch(line -> line.endsWith("."));

        tmux.enter("rows 100").await("-- more").press("C-c").await("Stopped.").awaitPrompt();
    }

    @Test
    void pagesAndFiltersALongListOfWideRows() {
        tmux.console().enter("tick").await("0 of 500");
        assertThat(tmux.screen().lines().filter(line -> line.contains("東京")))
                .hasSize(21)
                .allMatch(line -> line.endsWith("."));

        tmux.press("NPage").press("Left").press("F5").press("Space").await("[x]  22");
        tmux.type("row499").await("> [ ] 499").press("Space").await("2 of 500");
        tmux.press("Enter").await("ticked [21, 498]").awaitPrompt();
        assertThat(tmux.screen()).doesNotContain("東京");
    }

    @Test
    void useWithoutNumbersKeepsTheTickedRowsUnlessItIsCancelled() {
        for (String album : List.of("Ash", "Birch", "Cedar")) {
            AudioFiles.flac(folder.resolve("music/Band/" + album + "/1.flac"), 1);
        }
        tmux.enter("unset ML_JAVA_OPTS; ml scan music; clear; echo scan''ned").await("scanned");
        tmux.console().enter("find --sort title").await("Cedar").awaitPrompt();
        for (String key : List.of("Escape", "C-c")) {
            tmux.enter("use")
                    .await("0 of 3")
                    .press("Space")
                    .await("1 of 3")
                    .press(key)
                    .awaitPrompt();
        }
        assertThat(tmux.screen()).contains("ml> use\nStopped.\nml> use\nStopped.");

        tmux.enter("use")
                .await("0 of 3")
                .press("Down")
                .press("Space")
                .press("Down")
                .press("Space");
        tmux.await("2 of 3").press("Enter").awaitPrompt();
        tmux.enter("use").await("0 of 2").press("Up").press("Enter").awaitPrompt();
        assertThat(tmux.screen())
                .containsPattern("1 +Band +Birch.*\n2 +Band +Cedar.*\nml> use\n#.*\n1 +Band +Cedar.*\nml>$");
    }

    @Test
    void theListOfUseFollowsAShrinkingWindowAndKeepsItsTicks() {
        for (int album = 10; album < 22; album++) {
            AudioFiles.flac(folder.resolve("music/Band/Take " + album + " at the hall by the old harbour/1.flac"), 1);
        }
        tmux.enter("unset ML_JAVA_OPTS; ml scan music; clear; echo scan''ned").await("scanned");
        tmux.console().enter("find").await("Take 21").awaitPrompt();
        tmux.enter("use")
                .await("0 of 12")
                .press("Down")
                .press("Space")
                .press("Down")
                .await("> [ ]  3");

        tmux.resize(40, 8)
                .awaitLastLine("-- 1 of 12: Space tick, Enter keep, Esc")
                .press("Space");

        // The filter also finds what the narrow window has cut off.
        tmux.await("2 of 12")
                .type("harbour")
                .press("Space")
                .await("3 of 12")
                .press("Enter")
                .awaitPrompt();
        assertThat(tmux.screen())
                .containsPattern("\n#.*\n1 +Band +Take 10.*\n2 +Band +Take 11.*\n3 +Band +Take 12.*\nml>$");
    }

    @Test
    void followsTheWindowsWidth() {
        tmux.console().resize(40, 24).enter("rows 1").await("rows done");

        assertThat(tmux.screen()).contains("1  " + "東京".repeat(7) + "…   row1.");
    }

    @Test
    void coloursOnlyATerminalThatWantsIt() {
        tmux.enter("NO_COLOR=1 ml rows 1; ml rows 1 | cat; echo both $?").await("both 0");
        assertThat(tmux.styledScreen()).doesNotContain("\033[");

        tmux.enter("ml rows 2").await("row2.");
        assertThat(tmux.styledScreen()).contains("\033[1m");
    }

    @Test
    void runsPastedLinesUpToTheFirstFailure() {
        tmux.console().paste("echo one\necho two\nnonsense\necho three").press("Enter");
        tmux.await("pasted lines was not run").awaitPrompt();

        assertThat(tmux.screen()).contains("<one>\n<two>").doesNotContain("<three>");
    }

    @Test
    void handsTheKeyboardToTheEditor() {
        tmux.enter("export EDITOR='echo editing now; head -n 1 >'; clear").awaitLastLine("$");
        tmux.console()
                .enter("edit my.ini")
                .awaitLastLine("editing now")
                .enter("every key")
                .awaitPrompt();

        assertThat(folder.resolve("my.ini")).hasContent("every key");
    }
}
