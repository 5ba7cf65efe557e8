package musiclist.columns;

import static musiclist.columns.SampleAlbums.archive;
import static musiclist.columns.SampleAlbums.list;
import static musiclist.columns.SampleAlbums.show;
import static musiclist.columns.SampleAlbums.track;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import musiclist.api.Album;
import musiclist.api.Fact;
import org.junit.jupiter.api.Test;

class SpreadsheetRowsTest {
    private static final List<ListColumn> TITLE = List.of(ListColumn.TITLE);

    @Test
    void cellsKeepTheirTypes() {
        Album album = show("T", Map.of(), "", track(1, 1, null));
        SpreadsheetRows sheet = new SpreadsheetRows(
                list(true, album), List.of(ListColumn.DATE, ListColumn.LENGTH, ListColumn.SIZE), List.of(), false);

        assertThat(sheet.rows(album))
                .containsExactly(List.of(
                        new CellValue.Text("8 May 1977"), new CellValue.Length(3723.4), new CellValue.Count(3)));
    }

    @Test
    void eachTrackHasARowAndFilledOptionalColumnsComeLast() {
        Album album = show("T", Map.of(Fact.CITY, "Delft"), "", track(1, 1, "OWLS"), track(1, 2, "Kiri"));
        SpreadsheetRows sheet = new SpreadsheetRows(list(true, album), TITLE, ListColumn.FACTS, true);

        assertThat(sheet.headings())
                .containsExactly("Title", "Disc", "Track", "Track title", "Track length", "Track artist", "City");
        assertThat(lines(sheet, album)).containsExactly("T|1|1|Song|1:01||Delft", "T|1|2|Song|1:01|Kiri|Delft");
    }

    @Test
    void anAlbumWithoutTracksKeepsItsRow() {
        Album packed = archive("Owls", 1);

        assertThat(lines(new SpreadsheetRows(list(true, packed), TITLE, ListColumn.FACTS, true), packed))
                .containsExactly("Packed||||");
    }

    private static List<String> lines(SpreadsheetRows sheet, Album album) {
        return sheet.rows(album).stream()
                .map(row -> row.stream().map(CellValue::text).collect(Collectors.joining("|")))
                .toList();
    }
}
