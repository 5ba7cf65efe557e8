package musiclist.work.play;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import musiclist.base.text.FileNames;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.condition.OS;

class PlaylistEntryTest {
    @Property(seed = "1", tries = 300)
    void anyNameAndTitleMakeTwoLinesThatLeadToTheFile(@ForAll byte[] bytes, @ForAll String title) {
        String name =
                FileNames.fromBytes(bytes, 0, bytes.length).replace('\0', '\n').replace('/', '#');
        String held =
                OS.WINDOWS.isCurrentOs() ? FileNames.display(name).replaceAll("[<>:\"|?*\\\\\\p{Cntrl}]", "#") : name;
        Path file = FileNames.resolve(Path.of("/music").toAbsolutePath(), held + ".flac");

        List<String> lines = List.of(new PlaylistEntry(file, title, 1).lines().split("\\R"));

        assertThat(lines).hasSize(2);
        assertThat(lines.get(1).startsWith("file:") ? Path.of(URI.create(lines.get(1))) : Path.of(lines.get(1)))
                .isEqualTo(file);
    }
}
