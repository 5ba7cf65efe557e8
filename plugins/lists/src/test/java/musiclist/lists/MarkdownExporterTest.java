package musiclist.lists;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import musiclist.columns.LineText;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;

class MarkdownExporterTest {
    private final MarkdownExporter markdown = new MarkdownExporter();

    @Test
    void anArtistHasATableOfTheColumnsThatAreFilled() throws IOException {
        assertThat(SampleAlbums.export(markdown, Map.of("columns", "+GRADE"), true, false, SampleAlbums.LIVE))
                .contains("""
                ## Owls \\[NL\\]

                From Delft

                See also: Kiri \\[JP\\]

                | Date | Title | Length | Format | Options | Notes |
                | --- | --- | --: | --- | --- | --- |
                | 1977-05-08 | Paradiso | 1:02:03 | FLAC | \\[AUD\\] \\[GEN=1\\] \\[SRC=FM\\] | Cut at the flip |

                1 artist""");
    }

    @Test
    void withTracksAnAlbumHasAHeadingAndATable() throws IOException {
        assertThat(rendered(SampleAlbums.export(markdown, true, true, SampleAlbums.LIVE)))
                .containsSubsequence("<h3>1977-05-08 · Paradiso", "<p>Cut at the flip", "<td>Long Night &gt;</td>");
    }

    @Property(seed = "1", tries = 1000)
    void anyTextRendersAsItself(@ForAll(supplier = MarkupTexts.class) String text, @ForAll boolean tracks)
            throws IOException {
        String html = Escaping.HTML.apply(LineText.oneLine(text)).replace("&#39;", "'");
        String harmless = rendered(SampleAlbums.export(markdown, true, tracks, SampleAlbums.allOf("PLAIN")));

        assertThat(rendered(SampleAlbums.export(markdown, true, tracks, SampleAlbums.allOf(text))))
                .isEqualTo(harmless.replace("PLAIN", html));
    }

    private static String rendered(String markdown) {
        var tables = List.of(TablesExtension.create());
        return HtmlRenderer.builder()
                .extensions(tables)
                .build()
                .render(Parser.builder().extensions(tables).build().parse(markdown));
    }
}
