package musiclist.shell.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import musiclist.base.platform.OperatingSystem;
import musiclist.base.report.UsageError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathSyntaxTest {
    private final PathSyntax windows = new PathSyntax(OperatingSystem.WINDOWS);
    private final PathSyntax linux = new PathSyntax(OperatingSystem.LINUX);

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            D:                          → D:/
            D:\\My Music\\              → D:/My Music/
            D:\\My Music"               → D:/My Music/
            \\\\nas\\My Music           → //nas/My Music
            \\\\?\\D:\\Music            → D:/Music
            \\\\?\\UNC\\nas\\share      → //nas/share
            ~\\Music                    → ~/Music
            ..\\G.F. \\Console.txt      → ../G.F/Console.txt
            """)
    void readsAPathAsWindowsDoes(String typed, String understood) {
        assertThat(windows.understood(typed)).isEqualTo(understood);
        assertThat(linux.understood(typed)).isEqualTo(typed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            what?.html           → allows no ? in a name
            D:\\Live: 1977       → allows no : in a name
            D:\\a" --name b      → Leave out the backslash
            lists\\aux.txt       → takes aux.txt for a device
            a\\...\\b            → only dots
            \\\\nas\\            → names no shared folder
            """)
    void saysWhyWindowsRefusesAPath(String typed, String reason) {
        assertThatThrownBy(() -> windows.understood(typed))
                .isInstanceOf(UsageError.class)
                .hasMessageContaining(reason);
    }

    @Test
    void tellsPathsFromTheWordsOfAQuery() {
        List<String> words =
                List.of("D:", "d:\\x", "\\\\nas\\x", "~\\x", ".\\x", "..", "/x", "a\\b", "AC/DC", "x:y", "...");

        assertThat(words.stream().filter(windows::isOnlyAPath)).containsExactlyElementsOf(words.subList(0, 7));
        assertThat(words.stream().filter(linux::isOnlyAPath)).containsExactly("..", "/x");
        assertThat(Stream.of("a\\b", "AC/DC", "x:y").filter(windows::hasFolder)).containsExactly("a\\b", "AC/DC");
    }

    @Test
    void completesWithTheSeparatorThatWasTyped() {
        assertThat(Stream.of("Mu", "D:\\Mu", "D:/Mu").map(windows::separatorAfter))
                .containsExactly('\\', '\\', '/');
        assertThat(Stream.of("Mu", "D:\\Mu", "D:/a\\b").map(windows::lastNameStart))
                .containsExactly(0, 3, 5);
        assertThat(Stream.of("D:", "~", "a\\..", "D:\\").filter(windows::lacksOnlySeparator))
                .containsExactly("D:", "~", "a\\..");
        assertThat(linux.separatorAfter("a\\b")).isEqualTo('/');
    }
}
