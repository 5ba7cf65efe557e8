package musiclist.base.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextFilesTest {
    @TempDir
    Path folder;

    @Test
    void readsUpToOneMegabyte() throws IOException {
        assertThat(TextFiles.read(Files.write(folder.resolve("a.ini"), new byte[1 << 20])))
                .hasSize(1 << 20);
    }

    @Test
    void namesTheLimitForALargerFile() throws IOException {
        Path file = Files.write(folder.resolve("a.ini"), new byte[(1 << 20) + 1]);
        assertThatThrownBy(() -> TextFiles.read(file))
                .isInstanceOf(TextFiles.TooLarge.class)
                .hasMessageContaining("1 MB");
    }

    @Test
    void refusesWhatIsNoRegularFile() {
        assertThatThrownBy(() -> TextFiles.read(folder)).hasMessage("not a regular file");
    }
}
