package musiclist.shell;

import static musiclist.base.platform.OperatingSystem.LINUX;
import static musiclist.base.platform.OperatingSystem.MACOS;
import static musiclist.base.platform.OperatingSystem.WINDOWS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import musiclist.base.platform.OperatingSystem;
import musiclist.base.report.UsageError;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedArgumentsTest {
    private static List<String> typed(String line) {
        return TypedArguments.of(
                WINDOWS, List.of("what", "Java", "made", "??"), Map.of("ML_COMMAND_LINE", line), "Cp1252");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", quoteCharacter = '`', textBlock = """
      set album.city=Łódź "album.title=Кино?" -> set|album.city=Łódź|album.title=Кино?
      find *   date:19?? -> find|*|date:19??
      set album.title="Salt & Tar" "" -> set|album.title=Salt & Tar|
      scan "\\\\nas\\My Music" D:\\ -> scan|\\\\nas\\My Music|D:\\
      scan "D:\\My Music\\" --name tapes -> scan|D:\\My Music\\|--name|tapes
      scan "D:\\" "E:\\My Music\\\\" "More Music\\" -> scan|D:\\|E:\\My Music\\|More Music\\
      "the 7\\" and 12\\" singles" x -> the 7" and 12" singles|x
      "from C:\\tapes, \\"as is\\" now" "a ""b"" c" -> from C:\\tapes, "as is" now|a "b" c
      find Don't "left open -> find|Don't|left open
      """)
    void onWindowsTheLineThatTheLauncherPassesCounts(String line, String words) {
        assertThat(String.join("|", typed(line))).isEqualTo(words);
    }

    @Property(seed = "16", tries = 500)
    void wordsSurviveTheQuotingOfAProgram(@ForAll("words") List<String> words) {
        String line = words.stream()
                .map(word -> '"' + word.replaceAll("(\\\\*)\"", "$1$1\"\"").replaceAll("(\\\\+)\\z", "$1$1") + '"')
                .collect(Collectors.joining(" "));
        assertThat(typed(line)).isEqualTo(words);
    }

    @Provide
    Arbitrary<List<String>> words() {
        return Arbitraries.strings()
                .withChars("aŁ \t\"\\:?*&")
                .ofMaxLength(8)
                .list()
                .ofMaxSize(4);
    }

    @Test
    void withoutTheLauncherAQuestionMarkIsRefusedUnlessNoLetterCanBeLost() {
        List<String> arguments = List.of("tag", "title=????");
        assertThatThrownBy(() -> TypedArguments.of(WINDOWS, arguments, Map.of(), "Cp1252"))
                .isInstanceOf(UsageError.class)
                .hasMessageContainingAll("title=????", "ml.cmd", "ml> prompt");
        assertThat(TypedArguments.of(WINDOWS, arguments, Map.of(), "UTF-8")).isEqualTo(arguments);
        assertThat(TypedArguments.of(WINDOWS, List.of("find", "Café"), Map.of(), "Cp1252"))
                .containsExactly("find", "Café");
    }

    @Test
    void otherSystemsTakeTheArgumentsAsTheyAre() {
        for (OperatingSystem system : List.of(LINUX, MACOS)) {
            assertThat(TypedArguments.of(system, List.of("find", "why?"), Map.of("ML_COMMAND_LINE", "undo"), "UTF-8"))
                    .containsExactly("find", "why?");
        }
    }
}
