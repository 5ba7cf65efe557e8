package musiclist.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import musiclist.base.files.AtomicFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Changes that stop half-way, and what they leave. */
class UnfinishedChangeTest extends ShelfFixture {
    @BeforeEach
    void scanFourAlbums() {
        disk("music", "A/a", "A/b", "A/c", "A/d");
        ml.write("A/a/album.ini", "; mine\r\nalbum.title = First\r\n");
        scan();
    }

    @Test
    void aReadOnlyFileIsRefusedBeforeTheFirstChange() throws IOException {
        assertThat(ml.write("A/c/album.ini", "; locked\n").toFile().setReadOnly())
                .isTrue();
        Map<String, String> before = contents(ml.root());

        assertThat(ml.run(1, "set", "album.option[NFT]=yes", "--where", "artist=A")
                        .err())
                .contains("A/c/album.ini", "read-only", "Nothing was changed");
        assertThat(contents(ml.root())).isEqualTo(before);
    }

    @Test
    void aRefusedUndoNamesTheWayOut() {
        ml.run("set", "album.title=Second", "--where", "title=First");
        ml.write("A/a/album.ini", "album.title = Typed\n");
        assertThat(ml.run(1, "undo").err()).contains("has changed since", "undo --discard");
        ml.run("undo", "--discard");
        assertThat(ml.read("A/a/album.ini")).contains("Typed");
    }

    @Test
    void aWriteClearsTheLitterOfDeadProcessesOnly() throws IOException {
        Path dead = ml.write(".ml-999999999-1f.tmp", "half a list");
        Path living = ml.write(".ml-" + ProcessHandle.current().pid() + "-1f.tmp", "being written");
        Path foreign = ml.write(".ml-notes.tmp", "the user's");
        AtomicFile.write(ml.path("list.txt"), out -> out.write(new byte[1]));
        assertThat(dead).doesNotExist();
        assertThat(List.of(living, foreign)).allMatch(Files::exists);
    }
}
