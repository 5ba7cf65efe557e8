package musiclist.base.text;

import static org.assertj.core.api.Assertions.assertThat;

import musiclist.base.platform.OperatingSystem;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowsPathsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            D:\\                    → D:                 → D:\\Glass Ferry
            D:\\My Music            → D:/My Music        → D:\\My Music\\Glass Ferry
            \\\\nas\\My Music\\     → //nas/My Music     → \\\\nas\\My Music\\Glass Ferry
            """)
    void aRootIsJoinedAndCutAsOnLinux(String root, String raw, String below) {
        String artist = FileNames.join(WindowsPaths.raw(root), "Glass Ferry");

        assertThat(FileNames.parentOf(artist)).isEqualTo(raw);
        assertThat(FileNames.displayPath(artist)).isEqualTo(below);
        assertThat(WindowsPaths.isForeign(raw, OperatingSystem.MACOS)).isTrue();
        assertThat(WindowsPaths.isForeign(raw, OperatingSystem.WINDOWS)).isFalse();
    }

    @Test
    void theTopOfADriveIsNotItsCurrentFolder() {
        assertThat(WindowsPaths.acceptable("D:")).isEqualTo("D:/");
        assertThat(WindowsPaths.written("D:")).isEqualTo("D:\\");
        assertThat(WindowsPaths.nameOfTop("D:\\")).isEqualTo("D");
        assertThat(WindowsPaths.nameOfTop("\\\\nas\\My Music\\")).isEqualTo("My Music");
    }

    @Test
    void aPathOfLinuxIsShownAsItIsAndIsForeignOnWindows() {
        assertThat(WindowsPaths.written("/media/a\\b")).isEqualTo("/media/a\\b");
        assertThat(WindowsPaths.isForeign("/media/usb", OperatingSystem.WINDOWS))
                .isTrue();
        assertThat(WindowsPaths.isForeign("/media/usb", OperatingSystem.LINUX)).isFalse();
    }

    @Property(seed = "1", tries = 500)
    void anyTextBecomesAPathThatWindowsCanHold(
            @ForAll @Chars({'a', '/', '\\', ':', '?', ' ', '"', '\n'}) @StringLength(max = 9) String raw) {
        String path = WindowsPaths.acceptable(raw);

        assertThat(path.replaceFirst("^a:(?=[/\\\\])", "")).doesNotContainPattern("[:?\"\\n]| (?:[/\\\\]|\\z)");
        assertThat(path).doesNotMatch("[/\\\\]{2}[^/\\\\]+[/\\\\]*");
    }
}
