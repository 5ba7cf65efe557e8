package musiclist.shell.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import musiclist.base.report.UsageError;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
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
        assertThat(String.join("|", LineSplitter.split(line))).isEqualTo(words);
    }

    @Test
    void pointsAtAnOpenQuote() {
        assertThatThrownBy(() -> LineSplitter.split("set a title=\"b c"))
                .isInstanceOf(UsageError.class)
                .hasMessageEndingWith("title=\"b c");
    }

    @Property(seed = "1", tries = 2000)
    void escapedWordsComeBackUnchanged(@ForAll("awkward") List<String> words) {
        assertThat(LineSplitter.split(words.stream().map(LineSplitter::escape).collect(Collectors.joining(" "))))
                .isEqualTo(words);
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
                .withChars("a1 \t'\"\\#=/)é")
                .ofMaxLength(7)
                .list()
                .ofMaxSize(4);
    }
}
