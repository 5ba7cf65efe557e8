package musiclist.columns;

import static musiclist.columns.SampleAlbums.archive;
import static musiclist.columns.SampleAlbums.list;
import static musiclist.columns.SampleAlbums.show;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import musiclist.api.Album;
import musiclist.api.ExportRequest;
import musiclist.api.Fact;
import musiclist.api.SettingException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListColumnsTest {
    private static final ExportRequest USUAL = new ExportRequest(Map.of(), null);
    private static final Album SHOW =
            show("Farewell", Map.of(Fact.VENUE, "Old Mill", Fact.TAPER, "Pike"), "SBD GEN=1 NFT=no GRADE=A-");

    @Test
    void theUsualColumnsOfASpreadsheet() {
        assertThat(cells(ListColumns.forSheet(list(true, SHOW), USUAL), SHOW))
                .containsExactly(
                        "Owls",
                        "NL",
                        "8 May 1977",
                        "Farewell",
                        "1:02:03",
                        "FLAC/MP3",
                        "[SBD] [GEN=1] [GRADE=A-]",
                        "Cut short / Hiss");
    }

    @Test
    void aGroupedListNamesAnotherPerformerInTheTitleAndAnArchivesSizeInTheFormat() {
        Album packed = archive("Kiri", 5 << 20);

        assertThat(cells(ListColumns.forReading(list(true, packed), USUAL), packed))
                .containsExactly("", "Packed (Kiri)", "", "ZIP 5 MB", "", "");
        assertThat(cells(ListColumns.forReading(list(false, packed), USUAL), packed))
                .startsWith("", "Kiri", "NL", "Packed");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "title, DATE,title | title date",
                "grade | option:GRADE",
                "option:shelf,BOX | option:SHELF option:BOX",
                "taper,TAPER | taper option:TAPER",
                "+size,+ date | artist country date title length format options notes size"
            })
    void choosesColumnsAndOptionsByName(String typed, String names) {
        assertThat(ListColumns.forSheet(list(true, SHOW), request(typed)))
                .map(ListColumn::name)
                .containsExactly(names.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"titel | there is no column \"titel\"", ", + | names no column", "option: | there is no column"})
    void refusesAWrongNameAndListsTheRightOnes(String typed, String problem) {
        assertThatThrownBy(() -> ListColumns.forSheet(list(true, SHOW), request(typed)))
                .isInstanceOf(SettingException.class)
                .hasMessageContainingAll(problem, "artist, country, date");
    }

    @Test
    void anOptionWithItsOwnColumnLeavesTheOptionsColumn() {
        assertThat(cells(ListColumns.forSheet(list(true, SHOW), request("source,GEN,NFT,options")), SHOW))
                .containsExactly("SBD", "1", "no", "[GRADE=A-]");
    }

    @Test
    void aSourceOptionWithMoreToSayStaysAmongTheOptions() {
        Album radio = show("T", Map.of(), "FM=WXYZ SRC=FM");

        assertThat(cells(ListColumns.forSheet(list(true, radio), request("source,options")), radio))
                .containsExactly("FM", "[FM=WXYZ]");
    }

    @ParameterizedTest
    @CsvSource({"+size, Farewell – Old Mill", "+venue, Farewell", "'date,title', Farewell"})
    void theTitleGainsTheVenueOnlyAmongTheUsualColumns(String typed, String title) {
        assertThat(ListColumns.forReading(list(true, SHOW), request(typed))
                        .get(1)
                        .cell(SHOW))
                .isEqualTo(title);
    }

    @Test
    void keepsTheColumnsThatSomeAlbumFills() {
        assertThat(ListColumns.filled(list(true, archive("Owls", 1), SHOW), ListColumn.FACTS))
                .map(ListColumn::name)
                .containsExactly("venue", "taper");
    }

    private static ExportRequest request(String columns) {
        return new ExportRequest(Map.of("columns", columns), null);
    }

    private static List<String> cells(List<ListColumn> columns, Album album) {
        return columns.stream().map(column -> column.cell(album)).toList();
    }
}
