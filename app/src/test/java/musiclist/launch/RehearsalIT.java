package musiclist.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import musiclist.testing.LibraryFixture;
import org.junit.jupiter.api.Test;

/** A rehearsal that fails would only make ml start more slowly, so nobody would be told. */
class RehearsalIT extends LibraryFixture {
    @Test
    void everyCommandSucceedsAndEveryTrackIsRead() throws IOException {
        Rehearsal.writeLibrary(ml.folder());

        assertThat(ml.script(Rehearsal.SCRIPT).err()).doesNotContain("warning");
        assertThat(ml.json("find", "--tracks").findValuesAsText("format"))
                .hasSize(5)
                .doesNotContain("null");
    }
}
