package musiclist.safety;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.time.Clock;
import java.util.List;
import musiclist.base.report.Monitor;
import musiclist.catalog.Catalog;
import musiclist.catalog.CatalogWriter;
import musiclist.catalog.Snapshot;
import musiclist.testing.Tmux;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Several processes with one catalog. */
@Timeout(120)
class TwoProcessesIT extends ProcessFixture {
    @BeforeEach
    void scanTwentyAlbums() {
        disk("music", numbered("A", 20));
        scan();
    }

    @Test
    void anIdleConsoleHoldsNoLockAndSeesWhatOthersWrite() throws IOException {
        try (Tmux tmux = new Tmux(ml.folder())) {
            tmux.console()
                    .enter("set album.title=Inside --where title=100")
                    .await("Changed")
                    .awaitPrompt();
            assertThat(finish(0, start("set", "album.title=Outside", "--where", "title=Inside")))
                    .doesNotContain("Waiting");
            tmux.enter("find outs").await("Outside").awaitPrompt();
        }
    }

    @Test
    void aSecondWriterSaysWhoIsWritingAndWaitsWhileAReaderDoesNot() throws IOException {
        Process second;
        CatalogWriter first =
                new Catalog(ml.home(), Clock.systemUTC(), Monitor.SILENT::warn).write("a long scan", Tripwire.idle());
        try (first) {
            second = start("set", "album.title=Late", "--where", "title=100");
            assertThat(second.inputReader(UTF_8).readLine())
                    .contains(
                            "Waiting",
                            "a long scan",
                            "process " + ProcessHandle.current().pid());
            assertThat(finish(0, start("find", "--count"))).contains("20");
            assertThat(ml.path("A/100/album.ini")).doesNotExist();
            ml.write("A/100/album.ini", "album.date = 1977\n");
        }
        finish(0, second);
        assertThat(keys("title=Late date:1977")).containsExactly("100");
    }

    @Test
    void twoWritersLoseNoChangeAndAReaderSeesNoHalfOne() throws Exception {
        List<Process> writers = List.of(writer(), writer());
        Catalog catalog = new Catalog(ml.home(), Clock.systemUTC(), Monitor.SILENT::warn);
        for (Process writer : writers) {
            await(writer, () -> {
                Snapshot seen = catalog.read();
                assertThat(seen.albums())
                        .hasSize(20)
                        .allSatisfy(
                                album -> assertThat(seen.layers(album).audio()).hasSize(1));
                return false;
            });
            finish(0, writer);
        }
        assertThat(ml.json("find"))
                .allSatisfy(album -> assertThat(album.path("notes")).hasSize(16));
        assertThat(ml.json("undo", "--list")).hasSize(16);
    }

    private Process writer() throws IOException {
        Process process = start();
        try (Writer script = process.outputWriter(UTF_8)) {
            for (int note = 0; note < 8; note++) {
                script.write("set album.notes[]=" + process.pid() + "-" + note + " --where artist=A\n");
            }
        }
        return process;
    }
}
