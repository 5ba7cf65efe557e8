package musiclist.tagging;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A disk that goes away, and another program on the same files. */
class InterferenceTest extends TaggingFixture {
    @Test
    void aLaterFileThatChangedMeanwhileStopsTheFirstChange() {
        Path first = flac("A/x/1.flac", 1);
        Path second = flac("A/x/2.flac", 1);
        rescan();
        ml.onTerminal(80, "y").whileAsking(() -> run("metaflac", "--set-tag=THEIRS=1", second));

        assertThat(attempt(1, "tag", "OURS=1").err()).contains("2.flac: another program", "nothing was changed");

        assertThat(listed(first)).isEmpty();
        assertThat(listed(second)).isEqualTo("THEIRS=1\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tag X=1", "tag X=1 --skip-refused", "cover --embed front.png"})
    void nothingIsWrittenBelowAnEmptyMountPoint(String command) {
        tracks("A/x/1.flac", "A/x/2.flac");
        image("front.png", 8);
        rescan();
        Path away = ml.folder().resolve("away");
        ml.onTerminal(80, "y").whileAsking(() -> {
            run("mv", ml.root(), away);
            run("mkdir", ml.root());
        });

        assertThat(ml.run(1, (command + " --where title=x").split(" ")).err()).contains("offline");

        assertThat(ml.root()).isEmptyDirectory();
        assertThat(albums("title")).containsExactly("x");
    }
}
