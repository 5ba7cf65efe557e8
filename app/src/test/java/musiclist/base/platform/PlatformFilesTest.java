package musiclist.base.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static musiclist.base.platform.OperatingSystem.LINUX;
import static musiclist.base.platform.OperatingSystem.MACOS;
import static musiclist.base.platform.OperatingSystem.WINDOWS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformFilesTest {
    @TempDir
    Path folder;

    private final AtomicInteger attempts = new AtomicInteger();

    private String failAtFirst(OperatingSystem system, int failures, IOException refusal) throws IOException {
        return BusyFiles.retry(system, () -> {
            if (attempts.incrementAndGet() <= failures) {
                throw refusal;
            }
            return "done";
        });
    }

    @ParameterizedTest
    @CsvSource({"Linux, LINUX", "FreeBSD, LINUX", "Mac OS X, MACOS", "Darwin, MACOS", "Windows Server 2022, WINDOWS"})
    void knowsASystemByItsName(String name, OperatingSystem system) {
        assertThat(OperatingSystem.named(name)).isEqualTo(system);
    }

    @Test
    void windowsWaitsForAFileThatIsBrieflyInUse() throws IOException {
        assertThat(failAtFirst(WINDOWS, 2, new AccessDeniedException("a"))).isEqualTo("done");
        assertThat(failAtFirst(WINDOWS, 5, new FileSystemException("a", "b", "Zugriff nicht möglich")))
                .isEqualTo("done");
        assertThat(attempts).hasValue(6);
    }

    @Test
    void aFileThatStaysInUseIsGivenUpWithThatReason() {
        assertThatThrownBy(() -> failAtFirst(WINDOWS, Integer.MAX_VALUE, new AccessDeniedException("a")))
                .isInstanceOfSatisfying(
                        IOException.class,
                        e -> assertThat(Failure.reason(e)).startsWith("another program is using it"));
    }

    @Test
    void otherFailuresAndOtherSystemsAreNotRepeated() {
        List<IOException> lasting = List.of(
                new NoSuchFileException("a"),
                new FileAlreadyExistsException("a"),
                new AtomicMoveNotSupportedException("a", "b", "c"));
        for (IOException failure : lasting) {
            assertThatThrownBy(() -> failAtFirst(WINDOWS, 9, failure)).isSameAs(failure);
        }
        assertThatThrownBy(() -> failAtFirst(MACOS, 9, new AccessDeniedException("a")))
                .isInstanceOf(AccessDeniedException.class);
        assertThat(attempts).hasValue(4);
    }

    @Test
    void onWindowsAFileThatWasReadIsNoLongerInUse() throws IOException {
        Path file = Files.writeString(folder.resolve("records"), "Glass Ferry");
        ByteBuffer start = new FileContents(WINDOWS).read(file, 5);
        ByteBuffer whole = new FileContents(WINDOWS).read(file, 100);

        Files.writeString(file, "Night Trams", StandardOpenOption.WRITE);
        Files.delete(file);

        assertThat(UTF_8.decode(start).toString()).isEqualTo("Glass");
        assertThat(whole.capacity()).isEqualTo(11);
        assertThat(UTF_8.decode(whole).toString()).isEqualTo("Glass Ferry");
    }

    @ParameterizedTest
    @CsvSource({
        "NTFS, 4096, 244190207",
        "FAT32, 4096, 1046017",
        "FAT32, 32768, 976503",
        "FAT, 65536, 65501",
        "exFAT, 32768, 976503",
        "exFAT, 131072, 976503",
        "exFAT, 1048576, 3815413"
    })
    void windowsFindsTheClusterFromTheSizeOfTheDisk(String format, long cluster, long clusters) {
        assertThat(ClusterSize.of(WINDOWS, 512, format, cluster * clusters)).isEqualTo(cluster);
        assertThat(ClusterSize.of(WINDOWS, 512, format, cluster * (clusters - 1)))
                .isBetween(cluster, 2L << 20);
        assertThat(ClusterSize.of(MACOS, cluster, format, cluster * clusters * 64))
                .isEqualTo(cluster);
    }

    @Test
    void aShareThatStatesNoSizeHasUsualClusters() {
        assertThat(ClusterSize.of(WINDOWS, 512, "NTFS", 0)).isEqualTo(4096);
    }

    @Test
    void windowsAddsTheEndingsOfProgramsAndRunsABatchFileOnlyIfAsked() {
        Map<String, String> variables = Map.of("PATHEXT", ".COM;.EXE;.VBS;.CMD", "PATH", "C:\\bin;\"C:\\My Tools\"");
        assertThat(SystemPrograms.folders(WINDOWS, variables)).containsExactly("C:\\bin", "C:\\My Tools");
        assertThat(SystemPrograms.fileNames(WINDOWS, "ffmpeg", variables, false))
                .containsExactly("ffmpeg.com", "ffmpeg.exe");
        assertThat(SystemPrograms.fileNames(WINDOWS, "mpv", variables, true))
                .containsExactly("mpv.com", "mpv.exe", "mpv.cmd");
        assertThat(SystemPrograms.fileNames(WINDOWS, "VLC.EXE", variables, true))
                .containsExactly("VLC.EXE");
        assertThat(SystemPrograms.fileNames(WINDOWS, "ffmpeg", Map.of(), false)).contains("ffmpeg.exe");
        assertThat(SystemPrograms.fileNames(LINUX, "ffmpeg", variables, true)).containsExactly("ffmpeg");
    }

    /** A byte that is not UTF-8 stands in for an accent: either makes a listed path differ from one made of its text. */
    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "only Linux has names that are not UTF-8")
    void onMacosAPathFromTheDiskEqualsOneFromItsText() {
        Path listed = FileNames.pathOf("/Music/Caf\uDCE9");

        assertThat(AccentSpelling.asFromText(MACOS, listed)).isEqualTo(Path.of(listed.toString()));
        assertThat(AccentSpelling.asFromText(LINUX, listed)).isEqualTo(listed).isNotEqualTo(Path.of(listed.toString()));
    }
}
