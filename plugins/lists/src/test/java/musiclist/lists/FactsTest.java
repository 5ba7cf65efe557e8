package musiclist.lists;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import musiclist.api.Album;
import musiclist.api.Fact;
import musiclist.api.ListExporter;
import musiclist.lists.template.TemplateExporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A show's facts and its kind of source, in each format. */
class FactsTest {
    private static final Map<Fact, String> FACTS = Map.of(
            Fact.VENUE, "Old Mill", Fact.CITY, "Delft", Fact.LINEAGE, "reel > [DAT]\n*", Fact.TAPER, "Ida Marsh");
    private static final Album SHOW = SampleAlbums.show("Farewell", FACTS, Map.of("SBD", "true"), "Owls");

    private final TextExporter text = new TextExporter();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Old Mill, Delft     | Old Mill     | Delft              | Old Mill, Delft
            old mill - DELFT NL | The Old Mill | Delft, Netherlands | old mill - DELFT NL
            Pike's Cafe         | Pike’s Café  | Delft              | Pike's Cafe, Delft
            Delft Arena         | Delft Arena  | Delft, NL          | Delft Arena, Delft, NL
            Live in Delft       | Old Mill     | Delft              | Live in Delft – Old Mill
            Bathtub             | ''           | Bath               | Bathtub – Bath
            ''                  | Old Mill     | Delft              | Old Mill, Delft
            ?                   | !!!          | ''                 | ? – !!!
            """)
    void theTitleGainsWhatItDoesNotSayOfThePlace(String title, String venue, String city, String shown)
            throws IOException {
        Album show = SampleAlbums.show(title, Map.of(Fact.VENUE, venue, Fact.CITY, city), Map.of());

        assertThat(SampleAlbums.export(text, true, false, show)).contains("  1977  " + shown + "\n");
    }

    @Test
    void lineageAndTaperComeWithTheTracksAndAreEscaped() throws IOException {
        assertThat(SampleAlbums.export(text, true, false, SHOW)).doesNotContain("reel", "Marsh");
        assertThat(SampleAlbums.export(text, true, true, SHOW)).contains("""
                  1977  Farewell – Old Mill, Delft  [SBD]
                      Lineage: reel > [DAT] *
                      Taper: Ida Marsh
                      1.  Song  1:00
                """);
        assertThat(SampleAlbums.export(new MarkdownExporter(), true, true, SHOW))
                .contains("Farewell – Old Mill, Delft", "\nLineage: reel &gt; \\[DAT\\] \\*\n\nTaper: Ida Marsh\n");
        assertThat(SampleAlbums.export(new BbcodeExporter(), true, true, SHOW))
                .contains("Farewell – Old Mill, Delft", "[i]Lineage: reel > (DAT) *[/i]\n[i]Taper: Ida Marsh[/i]\n");
    }

    @Test
    void aFactWithAColumnStandsOnlyThere() throws IOException {
        assertThat(SampleAlbums.export(text, Map.of("columns", "+city,taper"), true, true, SHOW))
                .contains("Farewell – Old Mill  [SBD]    Delft  Ida Marsh\n", "Lineage: reel")
                .doesNotContain("Taper: ");
    }

    @Test
    void aFullChoiceOfColumnsGainsNoFact() throws IOException {
        for (ListExporter exporter : List.of(text, new CsvExporter())) {
            assertThat(SampleAlbums.export(exporter, Map.of("columns", "date,title"), true, true, SHOW))
                    .contains("Farewell")
                    .doesNotContain("Mill", "City", "reel", "Marsh");
        }
    }

    @Test
    void csvPutsFactsAfterAllOtherColumns() throws IOException {
        assertThat(csv("+tracks", true, SHOW))
                .containsExactly(
                        "Artist,Country,Date,Title,Length,Format,Options,Notes,Tracks,Disc,Track,Track title,"
                                + "Track length,Venue,City,Lineage,Taper",
                        "Owls,NL,1977,Farewell,,,[SBD],,1,1,1,Song,00:01:00,Old Mill,Delft,reel > [DAT] *,Ida Marsh");
    }

    @Test
    void theSourceColumnTakesItsOptionsButLosesNoValue() throws IOException {
        Album show = SampleAlbums.show("T", Map.of(), Map.of("SBD", "true", "SRC", "brd", "FM", "WXYZ", "GEN", "2"));

        assertThat(csv("source,options", false, show))
                .containsExactly("Source,Options", "SBD/FM/BRD,[FM=WXYZ] [GEN=2]");
    }

    @Test
    void aFactsNameInCapitalsIsAnOption() throws IOException {
        Album show = SampleAlbums.show("T", FACTS, Map.of("TAPER", "Tom", "SOURCE", "attic"));

        assertThat(csv("TITLE,TAPER,Taper,SOURCE", false, show))
                .containsExactly("Title,TAPER,Taper,SOURCE", "T,Tom,Ida Marsh,attic");
    }

    @ParameterizedTest
    @EnumSource
    void eachFactIsAColumnAKeyAndATemplatesName(Fact fact, @TempDir Path folder) throws IOException {
        Album show = SampleAlbums.show("T", Map.of(fact, "known"), Map.of());

        assertThat(csv(fact.key(), false, show)).containsExactly(fact.label(), "known");
        assertThat(SampleAlbums.export(new JsonExporter(), true, false, show))
                .contains('"' + fact.key() + "\":\"known\"");
        assertThat(template(folder, "{{" + fact.key() + "}}", show)).isEqualTo("known");
    }

    @Test
    void aTemplateHasThePlaceTheSourceAndATracksOwnArtist(@TempDir Path folder) throws IOException {
        Album show = SampleAlbums.show("Old Mill", FACTS, Map.of("SRC", "fm"), "OWLS", "Tom Weir");

        assertThat(template(folder, "{{place}} {{source}} {{#tracks}}({{ownArtist}}){{/tracks}}", show))
                .isEqualTo("Delft FM ()(Tom Weir)");
    }

    @Test
    void anArchiveOrAVideoShowsItsSize() throws IOException {
        Album zip = SampleAlbums.archive("ZIP", 700L << 20);

        assertThat(SampleAlbums.export(text, true, true, zip, SampleAlbums.archive("DVD", 4400L << 20)))
                .contains("  1970  Packed  ZIP 700 MB\n  1970  Packed  DVD 4.3 GB\n");
        assertThat(SampleAlbums.export(text, Map.of("columns", "+size"), true, false, zip))
                .contains("ZIP     700\n");
    }

    private static List<String> csv(String columns, boolean tracks, Album album) throws IOException {
        return SampleAlbums.export(new CsvExporter(), Map.of("columns", columns, "plain", "true"), true, tracks, album)
                .lines()
                .toList();
    }

    private static String template(Path folder, String row, Album album) throws IOException {
        Path file = Files.writeString(folder.resolve("list.txt"), "{{#albums}}" + row + "{{/albums}}");
        return SampleAlbums.export(new TemplateExporter(), Map.of("template", file.toString()), true, true, album);
    }
}
