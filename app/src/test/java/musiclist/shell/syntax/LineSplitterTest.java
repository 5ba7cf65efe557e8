package musiclist.shell.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.base.platform.OperatingSystem;
import musiclist.base.report.UsageError;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineSplitterTest {
    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '§', textBlock = """
            find Guns N' Roses                → find|Guns|N'|Roses
            find 'Til it's over               → find|'Til|it's|over
            find 'a b' c                      → find|a b|c
            find (title:'Don't Stop')         → find|(title:Don't Stop)
            set title="A, B" Wow!!            → set|title=A, B|Wow!!
            find 12" or 7" single             → find|12"|or|7"|single
            find title~^\\d+\\. \\\\host\\x   → find|title~^\\d+\\.|\\\\host\\x
            scan "D:\\tapes\\"                → scan|D:\\tapes\\
            set t="say \\"hi\\" \\\\ \\d"     → set|t=say "hi" \\ \\d
            scan ~/My\\ Music/'a b'/c         → scan|~/My Music/a b/c
            set x --where 'title:"a b"'       → set|x|--where|title:"a b"
            find Symphony #9 # the last       → find|Symphony|#9
            find "" x                         → find||x
            """)
    void splitsAsCollectorsType(String line, String words) {
        assertThat(String.join("|", LineSplitter.split(line, OperatingSystem.LINUX)))
                .isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '§', textBlock = """
            scan "\\\\nas\\My Music"                 → scan|\\\\nas\\My Music
            scan "\\\\\\\\nas\\\\My Music"           → scan|\\\\nas\\My Music
            copy --to="\\\\10.0.0.2\\a b\\"          → copy|--to=\\\\10.0.0.2\\a b\\
            scan D:\\Music D: D:\\                   → scan|D:\\Music|D:|D:\\
            scan D:\\ E:\\ --verbose                 → scan|D:\\|E:\\|--verbose
            scan \\\\nas\\share\\ "E:\\a b"          → scan|\\\\nas\\share\\|E:\\a b
            scan "D:\\My Music\\" --name "Blue 2"    → scan|D:\\My Music\\|--name|Blue 2
            scan "D:\\a b\\" "E:\\c d\\"             → scan|D:\\a b\\|E:\\c d\\
            scan "D:\\a b\\"Tapes --name="x y"       → scan|D:\\a b\\Tapes|--name=x y
            scan ~\\Music\\ --prune                  → scan|~\\Music\\|--prune
            find title~"\\\\d+\\.\\d" "\\\\d\\\\d"   → find|title~\\d+\\.\\d|\\d\\d
            find "12\\" single" "7\\" single"        → find|12" single|7" single
            set n="D:\\x is \\"old\\" " y            → set|n=D:\\x is "old" |y
            """)
    void keepsThePathsOfWindowsOnEverySystem(String line, String words) {
        for (OperatingSystem system : OperatingSystem.values()) {
            assertThat(String.join("|", LineSplitter.split(line, system))).isEqualTo(words);
        }
    }

    @Test
    void aBackslashOutsideQuotesEscapesOnlyWhereItIsNoSeparator() {
        String line = "copy --to D:\\My\\ Music\\'Til";

        assertThat(LineSplitter.split(line, OperatingSystem.LINUX)).endsWith("D:\\My Music'Til");
        assertThat(LineSplitter.split(line, OperatingSystem.WINDOWS)).endsWith("D:\\My\\", "Music\\'Til");
    }

    @Test
    void writesAPathOnWindowsAsPeopleDo() {
        assertThat(Stream.of("D:\\", "D:\\My Music\\", "\\\\nas\\My Music\\a.flac")
                        .map(path -> LineSplitter.escape(path, OperatingSystem.WINDOWS)))
                .containsExactly("D:\\", "\"D:\\My Music\\\"", "\"\\\\nas\\My Music\\a.flac\"");
    }

    @Property(seed = "1", tries = 1000)
    void pathsInPlainQuotesComeBackUnchanged(
            @ForAll("windowsPaths") List<String> paths, @ForAll OperatingSystem system) {
        String line = paths.stream().map(path -> '"' + path + '"').collect(Collectors.joining(" "));

        assertThat(LineSplitter.split(line, system)).isEqualTo(paths);
        assertThat(LineSplitter.soFar(line, system))
                .map(LineSplitter.Word::text)
                .isEqualTo(paths);
    }

    @Property(seed = "1", tries = 500)
    void aCompletedFolderCanBeTypedOn(@ForAll("windowsPaths") List<String> paths) {
        for (String path : paths) {
            assertThat(LineSplitter.soFar(
                            LineSplitter.escape(path, OperatingSystem.WINDOWS) + "Gl", OperatingSystem.WINDOWS))
                    .map(LineSplitter.Word::text)
                    .containsExactly(path + "Gl");
        }
    }

    @Provide
    Arbitrary<List<String>> windowsPaths() {
        return Combinators.combine(
                        Arbitraries.of("D:\\", "\\\\nas\\", "\\\\nas.home\\c$\\", "~\\", "..\\"),
                        Arbitraries.strings()
                                .withChars("a1 '#=()é-")
                                .ofMaxLength(5)
                                .map(name -> name + "x")
                                .list()
                                .ofMinSize(1)
                                .ofMaxSize(3),
                        Arbitraries.of("", "\\"))
                .as((top, names, end) -> top + String.join("\\", names) + end)
                .list()
                .ofMaxSize(3);
    }

    @Test
    void pointsAtAnOpenQuote() {
        assertThatThrownBy(() -> LineSplitter.split("set a title=\"b c"))
                .isInstanceOf(UsageError.class)
                .hasMessageEndingWith("title=\"b c");
    }

    @Property(seed = "1", tries = 2000)
    void escapedWordsComeBackUnchanged(@ForAll("awkward") List<String> words, @ForAll OperatingSystem system) {
        // After "a b\" on Windows, a quote before a space or a bracket reads as the one that closes.
        Assume.that(system != OperatingSystem.WINDOWS
                || words.stream().skip(1).noneMatch(word -> word.matches("[\\s)].*")));
        String line =
                words.stream().map(word -> LineSplitter.escape(word, system)).collect(Collectors.joining(" "));

        assertThat(LineSplitter.split(line, system)).isEqualTo(words);
    }

    @Property(seed = "1", tries = 1000)
    void anyUnfinishedLineYieldsWordsInOrder(@ForAll("awkward") List<String> parts) {
        String line = String.join("", parts);
        int end = 0;
        for (LineSplitter.Word word : LineSplitter.soFar(line)) {
            assertThat(word.start()).isBetween(end, word.end() - 1);
            end = word.end();
        }
        assertThat(end).isLessThanOrEqualTo(line.length());
    }

    @Provide
    Arbitrary<List<String>> awkward() {
        return Arbitraries.strings()
                .withChars("a1 \t'\"\\#=/)é:~.-")
                .ofMaxLength(7)
                .list()
                .ofMaxSize(4);
    }
}
