package musiclist.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;
import musiclist.api.Album;
import musiclist.api.Artist;
import musiclist.api.ExportRequest;
import musiclist.api.ListExporter;
import musiclist.api.MusicList;
import musiclist.api.Setting;
import musiclist.columns.CellValue;
import musiclist.columns.ListColumn;
import musiclist.columns.ListColumns;
import musiclist.columns.SpreadsheetRows;
import musiclist.columns.Wording;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.pf4j.Extension;

/** A workbook with a sheet each for the albums, the tracks on request, the artists and the totals. */
@Extension
public final class XlsxExporter implements ListExporter {
    private final int maxRows;

    public XlsxExporter() {
        this(Worksheet.MAX_ROWS);
    }

    XlsxExporter(int maxRows) {
        this.maxRows = maxRows;
    }

    @Override
    public String name() {
        return "xlsx";
    }

    @Override
    public String description() {
        return "A workbook for Excel and LibreOffice";
    }

    @Override
    public List<Setting> settings() {
        return List.of(ListColumns.SETTING);
    }

    @Override
    public boolean binary() {
        return true;
    }

    @Override
    public void export(MusicList list, ExportRequest request, OutputStream out) throws IOException {
        List<ListColumn> columns = ListColumns.forSheet(list, request);
        Workbook book = new Workbook(out, "ml", null);
        albums(
                book,
                "Albums",
                new SpreadsheetRows(list, columns, ListColumns.otherFacts(columns, request), false),
                list);
        if (list.showTracks()) {
            List<ListColumn> album = List.of(ListColumn.ARTIST, ListColumn.DATE, ListColumn.TITLE);
            albums(book, "Tracks", new SpreadsheetRows(list, album, List.of(), true), list);
        }
        artists(book, list);
        totals(book, list);
        book.finish();
    }

    private void albums(Workbook book, String name, SpreadsheetRows sheet, MusicList list) throws IOException {
        WorksheetWriter table = new WorksheetWriter(book, name, sheet.headings(), maxRows);
        for (Album album : list.albums()) {
            for (List<CellValue> row : sheet.rows(album)) {
                table.add(row);
            }
        }
        table.finish();
    }

    private void artists(Workbook book, MusicList list) throws IOException {
        Function<Artist, List<String>> seeAlso = Wording.seeAlso(list);
        WorksheetWriter table =
                new WorksheetWriter(book, "Artists", List.of("Artist", "Country", "Notes", "See also"), maxRows);
        for (Artist artist : list.artists()) {
            table.add(List.of(
                    CellValue.text(artist.name()),
                    CellValue.text(artist.country()),
                    CellValue.texts(artist.notes()),
                    CellValue.texts(seeAlso.apply(artist))));
        }
        table.finish();
    }

    private void totals(Workbook book, MusicList list) throws IOException {
        WorksheetWriter table =
                new WorksheetWriter(book, "Totals", List.of("List", "Artists", "Albums", "Tracks", "Length"), maxRows);
        table.add(List.of(
                CellValue.text(list.title()),
                CellValue.count(list.artists().size()),
                CellValue.count(list.totals().albums()),
                CellValue.count(list.totals().tracks()),
                CellValue.length(list.totals().seconds())));
        table.finish();
    }
}
