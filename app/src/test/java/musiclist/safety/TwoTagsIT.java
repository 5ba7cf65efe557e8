package musiclist.safety;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import musiclist.base.report.Monitor;
import musiclist.catalog.Catalog;
import musiclist.catalog.CatalogWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Two processes that have planned a change of the same audio files. */
@Timeout(120)
class TwoTagsIT extends ProcessFixture {
    @Test
    void oneChangesAllFilesAndTheOtherNone() throws IOException {
        disk("music", numbered("A", 3));
        scan();
        List<Process> taggers = new ArrayList<>();
        CatalogWriter lock =
                new Catalog(ml.home(), Clock.systemUTC(), Monitor.SILENT::warn).write("a long scan", Tripwire.idle());
        try (lock) {
            for (String tag : List.of("SIDE=a", "TAKE=b")) {
                Process tagger = start("tag", tag, "--where", "artist=A", "--yes");
                assertThat(tagger.inputReader(UTF_8).readLine()).contains("Waiting");
                taggers.add(tagger);
            }
        }
        List<Integer> statuses = taggers.stream()
                .map(tagger -> tagger.onExit().join().exitValue())
                .toList();

        assertThat(statuses).containsExactlyInAnyOrder(0, 1);
        assertThat(ml.run("tag", "--export", "--where", "artist=A").lines())
                .filteredOn(line -> line.matches("(SIDE|TAKE)=.*"))
                .hasSize(3)
                .containsOnly(statuses.get(0) == 0 ? "SIDE=a" : "TAKE=b");
        assertThat(ml.json("undo", "--list")).hasSize(1);
    }
}
