package musiclist.shell.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class OutputTest {
    private static final String HOSTILE = "a\033[2J\u009B\u202E\r\nb\uDCF6";

    private static Tty terminal(int width) {
        return new Tty() {
            @Override
            public boolean showsOutput() {
                return true;
            }

            @Override
            public int width() {
                return width;
            }
        };
    }

    private static String printed(Tty tty, Consumer<Output> printing) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Output out = new Output(bytes, tty, false, new Messages(bytes, tty, false, false, () -> false));
        printing.accept(out);
        out.flush();
        return bytes.toString(UTF_8);
    }

    private static Table albums() {
        return new Table(
                        Column.right("#"),
                        Column.left("Artist").shrinking(1),
                        Column.left("Unused"),
                        Column.left("Path").shrinkingFromStart(2))
                .row(9, "東京事変", null, "/disks/one/a rather long folder name")
                .row(10, "Mo\u0308tley and the Long Name", "", null);
    }

    @Test
    void alignsATableAndCutsNothingInAPipe() {
        assertThat(printed(Tty.NONE, out -> out.table(albums()))).isEqualTo("""
                 #  Artist                    Path
                 9  東京事変                  /disks/one/a rather long folder name
                10  Mo\u0308tley and the Long Name
                """);
    }

    @Test
    void shrinksColumnsInTheirOrder() {
        assertThat(printed(terminal(34), out -> out.table(albums()))).isEqualTo("""
                 #  Artist            Path
                 9  東京事変          …folder name
                10  Mo\u0308tley and the …
                """);
    }

    @Test
    void keepsBothEndsOfANameAndTheIndentOfAParagraph() {
        Table table = new Table(Column.left("").shrinkingInMiddle(1)).row("01 A very long title.flac");
        assertThat(printed(terminal(14), out -> out.table(table))).isEqualTo("01 A ve…e.flac\n");
        assertThat(printed(terminal(10), out -> out.paragraph("  one two three")))
                .isEqualTo("  one two\n  three\n");
    }

    @Test
    void wrapsAtSpaces() {
        Table table = new Table(Column.left(""), Column.left("").wrapping(1))
                .indented(1)
                .row("Note", "one two three four");

        assertThat(printed(terminal(17), out -> out.table(table))).isEqualTo(" Note  one two\n       three four\n");
    }

    @Property(seed = "1", tries = 300)
    void noLineIsWiderThanTheTerminal(@ForAll("cells") List<String> cells, @ForAll("widths") int width) {
        Table table = new Table(
                        Column.right("A").optional(1),
                        Column.left("B").shrinkingInMiddle(1),
                        Column.left("C").shrinkingFromStart(2).shortenedTo(8),
                        Column.left("D").wrapping(1))
                .row(cells.toArray());

        assertThat(printed(terminal(width), out -> out.table(table)).lines())
                .allMatch(line -> Widths.of(line) <= width);
    }

    @Test
    void letsNoControlCharacterThrough() {
        String safe = "a\uFFFD[2J\uFFFD\uFFFD  bö\n";

        assertThat(printed(Tty.NONE, out -> out.line(HOSTILE))).isEqualTo(safe);
        assertThat(printed(Tty.NONE, out -> out.table(new Table(Column.left("")).row(HOSTILE))))
                .isEqualTo(safe);
    }

    @Test
    void guardsATerminalButNotAPipeFromAnExportersBytes() {
        Consumer<Output> export = out -> new PrintStream(out.stream(), true, UTF_8).print("é\033[2J\r\nend");

        assertThat(printed(Tty.NONE, export)).isEqualTo("é\033[2J\r\nend");
        assertThat(printed(terminal(80), export)).isEqualTo("é\uFFFD[2J\nend\n");
    }

    @Test
    void givesEachOuterJsonElementALine() {
        String json = printed(
                Tty.NONE,
                out -> out.json()
                        .beginArray()
                        .beginObject()
                        .field("a", List.of(1, 2.5))
                        .field("b", Map.of())
                        .field("c", Double.NaN)
                        .endObject()
                        .value(Path.of("/x"))
                        .endArray());

        assertThat(json).isEqualTo("[\n  {\"a\": [1, 2.5], \"b\": {}, \"c\": null},\n  \"/x\"\n]\n");
        assertThat(printed(Tty.NONE, out -> out.json().value(List.of()))).isEqualTo("[]\n");
    }

    @Property(seed = "1", tries = 200)
    void jsonReadsBackAndHoldsNoControlCharacter(@ForAll Map<String, List<String>> value) throws IOException {
        String json = printed(Tty.NONE, out -> out.json().value(value));

        assertThat(new ObjectMapper().readValue(json, Object.class)).isEqualTo(value);
        assertThat(json.chars().filter(c -> c != '\n').noneMatch(Character::isISOControl))
                .isTrue();
    }

    @Test
    void jsonGivesEachOuterElementALineAndEscapesControlsByNumber() {
        List<Object> value = List.of(Map.of("a", List.of(1, 2.5, true, Double.NaN)), List.of(), "é\n\"/\u009b");

        assertThat(printed(Tty.NONE, out -> out.json().value(value)))
                .isEqualTo("[\n  {\"a\": [1, 2.5, true, null]},\n  [],\n  \"é\\u000a\\\"/\\u009b\"\n]\n");
    }

    @Provide
    Arbitrary<List<String>> cells() {
        return Arbitraries.of("a", "bc", " ", "東", "e\u0301", "🎸")
                .list()
                .ofMaxSize(40)
                .map(parts -> String.join("", parts))
                .list()
                .ofSize(4);
    }

    @Provide
    Arbitrary<Integer> widths() {
        return Arbitraries.integers().between(14, 120);
    }
}
