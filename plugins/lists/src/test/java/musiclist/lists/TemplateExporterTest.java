package musiclist.lists;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import musiclist.api.Album;
import musiclist.api.SettingException;
import musiclist.columns.LineText;
import musiclist.lists.template.TemplateExporter;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.csv.CSVFormat;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TemplateExporterTest {
    private final Album tape = SampleAlbums.tape(SampleAlbums.KIRI, "霧", null, "R&B <\"[1]\">", null);

    @TempDir
    Path folder;

    @Test
    void walksArtistsAlbumsAndTracks() throws IOException {
        assertThat(export("list.mustache", """
                {{! a comment }}{{title}}: {{#artists}}{{name}}{{^last}}, {{/last}}{{/artists}}
                {{#artists}}
                {{name}}/{{country}} {{#notes}}{{.}}{{/notes}} {{#seeAlso}}{{.}}{{/seeAlso}}|
                  {{#albums}}
                  {{date}}{{^date}}?{{/date}} {{option.src}}{{#option.AUD}} aud{{/option.AUD}}{{#option.NFT}} nft{{/option.NFT}}|
                    {{#tracks}}
                    {{disc}}.{{number}} {{title}} {{length}} of {{album}}
                    {{/tracks}}
                  {{/albums}}
                {{/artists}}
                {{totals.albums}}
                """)).isEqualTo("""
                My Tapes: Owls, 霧
                Owls/NL From Delft 霧 [JP]|
                  1977-05-08 FM aud|
                    1.1 Dawn 1:01 of Paradiso
                    2.1 Long Night > 1:01:02 of Paradiso
                霧/JP  |
                  ? |
                2
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '^', textBlock = """
            a.html.mustache ^ ''    ^ R&amp;B &lt;&quot;[1]&quot;&gt;
            a.mustache      ^ <br/> ^ R&amp;B &lt;&quot;[1]&quot;&gt;
            a.mustache      ^ ''    ^ R&B <"[1]">
            a.txt           ^ <br/> ^ R&B <"[1]">
            a.MD.mustache   ^ ''    ^ R&amp;B &lt;"\\[1\\]"&gt;
            a.bbcode        ^ ''    ^ R&B <"(1)">
            a.csv.mustache  ^ ''    ^ "R&B <""[1]"">"
            a.json.mustache ^ ''    ^ R&B <\\"[1]\\">
            """)
    void theNameOrElseTheMarkupTellsTheEscaping(String name, String markup, String escaped) throws IOException {
        assertThat(export(name, markup + "{{#albums}}{{#last}}{{title}}{{/last}}{{/albums}}"))
                .isEqualTo(markup + escaped);
    }

    @Test
    void partialsComeFromTheFolderAndTheirMarkupCounts() throws IOException {
        Files.createDirectory(folder.resolve("parts"));
        Files.writeString(folder.resolve("parts/row.mustache"), "<p>{{>cell}}{{> ../end }}");
        Files.writeString(folder.resolve("parts/cell.mustache"), "{{title}}");
        Files.writeString(folder.resolve("end.mustache"), "</p>");

        assertThat(export("a.mustache", "{{#albums}}{{>parts/row}}{{/albums}}"))
                .startsWith("<p>Paradiso</p><p>R&amp;B");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {{titel}}                                     | no "titel" here. The names are albums, artists, title, totals
            {{title.class.name}}                          | no "title.class.name"
            {{#albums}}{{option.AUD.bytes}}{{/albums}}    | no "option.AUD.bytes"
            {{#albums}}{{#option}}{{album}}{{/option}}{{/albums}} | no "album"
            {{#title}}{{getClass}}{{/title}}              | no "getClass"
            {{albums}}                                    | between {{#albums}} and {{/albums}}
            {{#albums}}                                   | has no {{/albums}}
            {{#albums}}{{/artists}}                       | "albums" is still open
            {{/albums}}                                   | no section is open
            {{title                                       | has no closing braces
            {{}}                                          | Empty
            {{%x}}                                        | not a tag
            {{>*title}}                                   | cannot name a partial
            {{>missing}}                                  | missing.mustache: there is no such file
            {{>../secret}}                                | outside the template's folder
            {{<../secret}}{{/../secret}}                  | outside the template's folder
            {{>link}}                                     | outside the template's folder
            {{>/secret}}                                  | outside the template's folder
            """)
    void aFaultIsNamedWithItsLine(String line, String problem) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.mustache"), "secret");
        Path own = Files.createDirectory(folder.resolve("own"));
        if (line.contains("link")) {
            Assumptions.assumeFalse(OS.WINDOWS.isCurrentOs(), "needs the symbolic links of Unix");
            Files.createSymbolicLink(own.resolve("link.mustache"), secret);
        }

        assertThatThrownBy(() -> export("own/a.mustache", "one\n{{title}}\n" + line))
                .isInstanceOf(SettingException.class)
                .hasMessageStartingWith("a.mustache, line 3: ")
                .hasMessageContaining(problem);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{{>a}}", "{{<a}}{{/a}}"})
    void aTemplateThatIncludesItselfWithoutEndIsRefused(String template) {
        assertThatThrownBy(() -> export("a.mustache", template))
                .isInstanceOf(SettingException.class)
                .hasMessageContaining("includes itself");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsWhatWindowsSaves(String charset) throws IOException {
        String template = Character.toString(0xFEFF) + "{{#totals}}\r\né {{albums}}\r\n{{/totals}}\r\n";

        assertThat(export("a.txt", template.getBytes(charset))).isEqualTo("é 2\r\n");
    }

    @Test
    void aCommentOfSeveralLinesPrintsNothingAndIsCounted() throws IOException {
        assertThat(export("a.txt", "{{! one\ntwo }}\na {{! three\nfour }}b")).isEqualTo("a b");
        assertThatThrownBy(() -> export("a.txt", "{{! one\ntwo }}\n{{oops}}")).hasMessageContaining("line 3");
    }

    @Test
    void anotherEncodingAndAHugeFileAreRefused() {
        assertThatThrownBy(() -> export("a.txt", "one\ncafé au lait".getBytes(ISO_8859_1)))
                .hasMessageContainingAll("line 2", "UTF-8");
        assertThatThrownBy(() -> export("a.txt", "x".repeat((1 << 20) + 1))).hasMessageContaining("1 MB");
    }

    @Property(seed = "1", tries = 500)
    void anyEscapedLineReadsBackAsItself(@ForAll(supplier = MarkupTexts.class) String text) throws IOException {
        String line = LineText.oneLine(text);

        try (JsonParser json = new JsonFactory().createParser('"' + Escaping.JSON.apply(line) + '"')) {
            assertThat(json.nextTextValue()).isEqualTo(line);
        }
        String html = Escaping.HTML.apply(line);
        assertThat(html).doesNotContainPattern("[<>\"']|&(?!amp;|lt;|gt;|quot;|#39;)");
        assertThat(TextContentRenderer.builder()
                        .build()
                        .render(Parser.builder().build().parse(Escaping.MARKDOWN.apply(line))))
                .isEqualTo(line);
        assertThat(CSVFormat.RFC4180
                        .parse(new StringReader(Escaping.CSV.apply(line)))
                        .getRecords())
                .singleElement()
                .satisfies(row -> assertThat(row.toList()).containsExactly(CsvCellGuard.guarded(line)));
    }

    private String export(String name, String template) throws IOException {
        return export(name, template.getBytes(UTF_8));
    }

    private String export(String name, byte[] template) throws IOException {
        Path file = Files.write(folder.resolve(name), template);
        return SampleAlbums.export(
                new TemplateExporter(), Map.of("template", file.toString()), true, true, SampleAlbums.LIVE, tape);
    }
}
