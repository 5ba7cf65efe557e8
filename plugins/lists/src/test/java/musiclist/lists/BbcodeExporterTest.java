package musiclist.lists;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BbcodeExporterTest {
    private final BbcodeExporter bbcode = new BbcodeExporter();

    @Test
    void listsAlbumsBelowTheirArtist() throws IOException {
        assertThat(SampleAlbums.export(bbcode, Map.of("columns", "+SRC"), true, true, SampleAlbums.LIVE))
                .isEqualTo("""
                [b][u]My Tapes[/u][/b]

                [b]Owls (NL)[/b]
                [i]From Delft[/i]
                [i]See also: Kiri (JP)[/i]
                [list]
                [*]1977-05-08 · Paradiso · 1:02:03 · FLAC · (AUD) (GEN=1) · SRC: FM
                [i]Cut at the flip[/i]
                1-01. Dawn (1:01)
                2-01. Long Night > (1:01:02)
                [/list]

                1 artist, 1 album, 2 tracks, total length 1:02:03
                """);
    }

    @Property(seed = "1", tries = 300)
    void noTextBringsATagOrALine(@ForAll(supplier = MarkupTexts.class) String text, @ForAll boolean grouped)
            throws IOException {
        assertThat(skeleton(text, grouped)).isEqualTo(skeleton("plain", grouped));
    }

    private String skeleton(String text, boolean grouped) throws IOException {
        return SampleAlbums.export(bbcode, grouped, false, SampleAlbums.allOf(text))
                .replaceAll("[^\\[\\]\\p{Cc}]", "");
    }
}
