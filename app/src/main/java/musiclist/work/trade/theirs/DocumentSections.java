package musiclist.work.trade.theirs;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import musiclist.base.dates.DateFinder;
import musiclist.base.dates.DateReader;
import musiclist.base.report.Monitor;
import musiclist.work.trade.theirs.documents.ListDocument;
import musiclist.work.trade.theirs.lines.LineReading;
import musiclist.work.trade.theirs.lines.ListLine;
import musiclist.work.trade.theirs.lines.WishLines;
import org.jspecify.annotations.Nullable;

/** Sorts a document into tables with a header, which are read like CSV, and the rest, which is read like typed lines. */
final class DocumentSections {
    /** The name of the sheet is empty on a web page. */
    record Table(String sheet, HeaderRow header, SheetLayout layout, boolean belowWishes) {}

    record Text(String sheet, LineReading reading) {}

    private final ListDocument document;
    private final ListHints hints;
    private final DateReader dates;
    private final Monitor monitor;
    private final TableArtists artists;
    private final List<Table> tables = new ArrayList<>();
    private final List<Text> texts = new ArrayList<>();
    private final List<ListLine> pageLines = new ArrayList<>();

    /** Where the lines start that stand below the page's last table. */
    private int belowTable;

    DocumentSections(ListDocument document, ListHints hints, DateReader dates, Monitor monitor) {
        this.document = document;
        this.hints = hints;
        this.dates = dates;
        this.monitor = monitor;
        artists = new TableArtists(hints);
        document.parts().forEach(this::add);
        if (!pageLines.isEmpty()) {
            texts.add(new Text("", reading(pageLines, hints.artist())));
        }
    }

    List<Table> tables() {
        return tables;
    }

    List<Text> texts() {
        return texts;
    }

    private void add(ListDocument.Part part) {
        List<CsvRows.Line> rows = part.table() ? rows(part) : List.of();
        HeaderRow header = header(rows);
        List<ListDocument.Part> beside = header == null || !rows.contains(header.row())
                ? List.of()
                : TablesSideBySide.of(part, header.row().cells());
        if (beside.size() > 1) {
            beside.forEach(this::add);
        } else if (header != null) {
            boolean belowWishes = WishLines.goOnAfter(
                    pageLines.stream().filter(ListLine::heading).toList());
            tables.add(new Table(part.name(), header, layout(part, header, rows), belowWishes));
            belowTable = pageLines.size();
        } else if (document.isWorkbook()) {
            texts.add(new Text(part.name(), sheetWithoutHeader(part)));
        } else {
            pageLines.addAll(lines(part));
        }
    }

    private List<CsvRows.Line> rows(ListDocument.Part part) {
        List<CsvRows.Line> rows = new ArrayList<>();
        for (ListDocument.Row row : part.rows()) {
            // ml's own list is known by its column of options, which --columns may have left out.
            boolean lacksOptions =
                    document.own() && rows.isEmpty() && !row.cells().contains("Options");
            List<String> cells = lacksOptions
                    ? Stream.concat(row.cells().stream(), Stream.of("Options")).toList()
                    : row.cells();
            rows.add(new CsvRows.Line(row.number(), cells, row.text()));
        }
        return rows;
    }

    /** A page may name the columns only in the first of several tables. */
    private @Nullable HeaderRow header(List<CsvRows.Line> rows) {
        HeaderRow own = HeaderSearch.among(rows)
                .filter(header -> DateFinder.daysIn(header.row().text()).isEmpty())
                .orElse(null);
        if (own != null || document.isWorkbook() || tables.isEmpty()) {
            return own;
        }
        HeaderRow before = tables.get(tables.size() - 1).header();
        List<SheetRow> below =
                rows.stream().map(row -> new SheetRow(before, row, dates)).toList();
        return below.stream().anyMatch(SheetRow::isShow) && below.stream().noneMatch(SheetRow::isTooWide)
                ? before
                : null;
    }

    private SheetLayout layout(ListDocument.Part part, HeaderRow header, List<CsvRows.Line> rows) {
        int titles = Math.max(0, rows.indexOf(header.row()));
        // On a page that is one long line, the rows' numbers do not tell what stands above the header.
        List<CsvRows.Line> body =
                rows.subList(titles > 0 && rows.get(0).number() == header.row().number() ? titles : 0, rows.size());
        SheetLayout layout = SheetList.layout(header, body, hints, dates, monitor);
        if (header.has(ColumnKind.ARTIST) || document.own()) {
            return layout;
        }
        List<ListLine> titleRows =
                lines(new ListDocument.Part("", false, part.rows().subList(0, titles)));
        String artist = document.isWorkbook()
                ? artists.ofSheet(part.name(), titleRows)
                : artists.ofTable(pageLines.subList(belowTable, pageLines.size()), titleRows);
        boolean complete = !layout.lacksArtists();
        if (artist == null
                || !artists.prefers(artist, complete, layout.entries().stream().map(SheetLayout.Entry::artist))) {
            return layout;
        }
        return SheetList.layout(
                header, body, new ListHints(hints.order(), hints.encoding(), artist, hints.known()), dates, monitor);
    }

    private LineReading sheetWithoutHeader(ListDocument.Part sheet) {
        List<ListLine> lines = lines(sheet);
        LineReading reading = reading(lines, hints.artist());
        String artist = artists.ofSheet(sheet.name(), List.of());
        boolean complete =
                reading.unreadable().stream().noneMatch(line -> line.reason().equals(LineReading.NO_ARTIST));
        return artist != null && artists.prefers(artist, complete, Stream.empty()) ? reading(lines, artist) : reading;
    }

    private LineReading reading(List<ListLine> lines, @Nullable String artist) {
        return LineReading.of(lines, requireNonNullElse(artist, ""), hints.known(), monitor);
    }

    /** Among rows of several cells, a row with only its first is a heading. */
    private static List<ListLine> lines(ListDocument.Part part) {
        boolean wide =
                part.table() && part.rows().stream().anyMatch(row -> row.cells().size() > 1);
        return part.rows().stream()
                .map(row -> new ListLine(
                        row.number(),
                        row.text(),
                        row.heading() || (wide && row.cells().size() == 1)))
                .toList();
    }
}
