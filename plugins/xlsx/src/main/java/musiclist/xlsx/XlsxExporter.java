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
import musiclist.columns.Column;
import musiclist.columns.Columns;
import musiclist.columns.Sheet;
import musiclist.columns.Value;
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
        return List.of(Columns.SETTING);
    }

    @Override
    public boolean binary() {
        return true;
    }

    @Override
    public void export(MusicList list, ExportRequest request, OutputStream out) throws IOException {
        List<Column> columns = Columns.forSheet(list, request);
        Workbook book = new Workbook(out, "ml", null);
        albums(book, "Albums", new Sheet(list, columns, Columns.otherFacts(columns, request), false), list);
        if (list.showTracks()) {
            List<Column> album = List.of(Column.ARTIST, Column.DATE, Column.TITLE);
            albums(book, "Tracks", new Sheet(list, album, List.of(), true), list);
        }
        artists(book, list);
        totals(book, list);
        book.finish();
    }

    private void albums(Workbook book, String name, Sheet sheet, MusicList list) throws IOException {
        Table table = new Table(book, name, sheet.headings(), maxRows);
        for (Album album : list.albums()) {
            for (List<Value> row : sheet.rows(album)) {
                table.add(row);
            }
        }
        table.finish();
    }

    private void artists(Workbook book, MusicList list) throws IOException {
        Function<Artist, List<String>> seeAlso = Wording.seeAlso(list);
        Table table = new Table(book, "Artists", List.of("Artist", "Country", "Notes", "See also"), maxRows);
        for (Artist artist : list.artists()) {
            table.add(List.of(
                    Value.text(artist.name()),
                    Value.text(artist.country()),
                    Value.texts(artist.notes()),
                    Value.texts(seeAlso.apply(artist))));
        }
        table.finish();
    }

    private void totals(Workbook book, MusicList list) throws IOException {
        Table table = new Table(book, "Totals", List.of("List", "Artists", "Albums", "Tracks", "Length"), maxRows);
        table.add(List.of(
                Value.text(list.title()),
                Value.count(list.artists().size()),
                Value.count(list.totals().albums()),
                Value.count(list.totals().tracks()),
                Value.length(list.totals().seconds())));
        table.finish();
    }
}
