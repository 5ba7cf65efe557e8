package musiclist.base.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import musiclist.testing.Needs;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileNamesTest {
    @Property(seed = "1", tries = 1000)
    void anyBytesSurviveAsAName(@ForAll byte[] bytes) {
        String raw = FileNames.fromBytes(bytes, 0, bytes.length);
        assertThat(FileNames.toBytes(raw)).isEqualTo(bytes);
        assertThat(UTF_8.newEncoder().canEncode(FileNames.display(raw))).isTrue();
    }

    @Test
    void validNamesStayAsTheyAre() {
        String name = "Björk \uFFFD " + Character.toString(0x1F4BF);
        byte[] bytes = name.getBytes(UTF_8);
        assertThat(FileNames.fromBytes(bytes, 0, bytes.length)).isEqualTo(name);
        assertThat(FileNames.hasEscapes(name)).isFalse();
    }

    @Test
    void aLatin1NameLeadsBackToItsFile(@TempDir Path folder) throws IOException {
        Needs.namesThatAreNotUtf8();
        byte[] bytes = "Café 100%.flac".getBytes(ISO_8859_1);
        String raw = FileNames.fromBytes(bytes, 0, bytes.length);
        Files.writeString(FileNames.resolve(folder, raw), "sound");
        try (Stream<Path> listing = Files.list(folder)) {
            Path listed = listing.findFirst().orElseThrow();
            assertThat(FileNames.nameOf(listed)).isEqualTo(raw);
            assertThat(Files.readString(FileNames.pathOf(FileNames.rawOf(listed))))
                    .isEqualTo("sound");
        }
        assertThat(FileNames.display(raw)).isEqualTo("Café 100%.flac");
    }
}
