package musiclist.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import musiclist.base.platform.OperatingSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowsProgramsTest {
    @TempDir
    Path folder;

    @Test
    void variablesAreFoundInAnyCaseOnlyOnWindows() {
        Map<String, String> given = Map.of("Path", "C:\\bin");
        assertThat(ThisProcess.variables(OperatingSystem.WINDOWS, given).get("PATH"))
                .isEqualTo("C:\\bin");
        assertThat(ThisProcess.variables(OperatingSystem.MACOS, given).get("PATH"))
                .isNull();
    }

    @Test
    void neitherTheEditorNorTheFileStandsOnTheCommandLine() throws IOException {
        Path editor = Files.createFile(folder.resolve("My Editor.exe"));
        Path file = folder.resolve("Salt & Tar 100%.ini");

        EditorLine line =
                EditorLine.of(OperatingSystem.WINDOWS, editor.toString(), file, Map.of("ComSpec", "C:\\cmd.exe"));

        assertThat(line.command()).startsWith("C:\\cmd.exe").endsWith("/c", "%ML_EDITOR%", "%ML_FILE%");
        assertThat(line.variables())
                .containsEntry("ML_EDITOR", "\"" + editor + "\"")
                .containsEntry("ML_FILE", "\"" + file + "\"");
        assertThat(EditorLine.of(OperatingSystem.WINDOWS, "code --wait", file, Map.of())
                        .variables())
                .containsEntry("ML_EDITOR", "code --wait");
    }
}
