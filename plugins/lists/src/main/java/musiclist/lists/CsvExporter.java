package musiclist.lists;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.function.UnaryOperator;
import musiclist.api.Album;
import musiclist.api.Durations;
import musiclist.api.ExportRequest;
import musiclist.api.ListExporter;
import musiclist.api.MusicList;
import musiclist.api.Setting;
import musiclist.columns.CellValue;
import musiclist.columns.ListColumn;
import musiclist.columns.ListColumns;
import musiclist.columns.SpreadsheetRows;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.pf4j.Extension;

/** A header and a row an album, or a row a track, by RFC 4180. */
@Extension
public final class CsvExporter implements ListExporter {
    private enum Separator {
        COMMA(','),
        SEMICOLON(';'),
        TAB('\t');

        private final char letter;

        Separator(char letter) {
            this.letter = letter;
        }
    }

    private static final EnumSetting<Separator> SEPARATOR =
            new EnumSetting<>("separator", "NAME", "Between cells: comma, semicolon or tab", Separator.class);
    private static final Setting PLAIN =
            new Setting("plain", null, "For programs: no byte-order mark, no ' before dates and numbers", List.of());

    /** Without it Excel takes the file for the local code page. */
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    @Override
    public String name() {
        return "csv";
    }

    @Override
    public String description() {
        return "A table for spreadsheets and databases";
    }

    @Override
    public List<Setting> settings() {
        return List.of(ListColumns.SETTING, SEPARATOR.setting(), PLAIN);
    }

    @Override
    public void export(MusicList list, ExportRequest request, OutputStream out) throws IOException {
        List<ListColumn> columns = ListColumns.forSheet(list, request);
        char separator = SEPARATOR.given(request).orElse(Separator.COMMA).letter;
        boolean plain = request.settings().containsKey(PLAIN.name());
        UnaryOperator<String> guard = plain ? CsvCellGuard::noFormula : CsvCellGuard::guarded;
        SpreadsheetRows sheet =
                new SpreadsheetRows(list, columns, ListColumns.otherFacts(columns, request), list.showTracks());
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        if (!plain) {
            text.write(BYTE_ORDER_MARK);
        }
        CSVPrinter csv =
                CSVFormat.RFC4180.builder().setDelimiter(separator).get().print(text);
        csv.printRecord(sheet.headings().stream().map(guard).toList());
        for (Album album : list.albums()) {
            for (List<CellValue> row : sheet.rows(album)) {
                csv.printRecord(row.stream().map(value -> cell(value, guard)).toList());
            }
        }
        csv.flush();
    }

    /** A length is written with hours, since a spreadsheet reads 7:32 as hours and minutes. */
    private static String cell(CellValue value, UnaryOperator<String> guard) {
        return value instanceof CellValue.Length length ? Durations.full(length.seconds()) : guard.apply(value.text());
    }
}
