package musiclist.work.trade.theirs;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.album.naming.ArtistName;
import musiclist.base.dates.DateFinder;
import musiclist.base.dates.DateReader;
import musiclist.base.report.Monitor;
import musiclist.work.trade.theirs.documents.ListDocument;
import musiclist.work.trade.theirs.lines.LineReading;
import musiclist.work.trade.theirs.lines.ListLine;
import org.jspecify.annotations.Nullable;

/** Reads the albums in a workbook or a web page. A table without a header is read like lines of text. */
final class DocumentList {
    private final ListHints hints;
    private final DateReader dates;
    private final Monitor monitor;
    private final List<TheirList> lists = new ArrayList<>();
    private final List<ListLine> lines = new ArrayList<>();
    private final List<TheirList.Unreadable> unreadTables = new ArrayList<>();
    private @Nullable IOException firstFault;

    private DocumentList(ListHints hints, DateReader dates, Monitor monitor) {
        this.hints = hints;
        this.dates = dates;
        this.monitor = monitor;
    }

    static TheirList read(ListDocument document, ListHints hints, DateReader dates, Monitor monitor)
            throws IOException {
        DocumentList reader = new DocumentList(hints, dates, monitor);
        document.parts().forEach(reader::add);
        reader.lists.add(LineList.read(reader.lines, hints, dates, monitor));
        TheirList list = new TheirList(
                reader.lists.stream().flatMap(part -> part.albums().stream()).toList(),
                Stream.concat(
                                reader.lists.stream().flatMap(part -> part.unreadable().stream()),
                                reader.unreadTables.stream())
                        .toList(),
                reader.lists.stream()
                        .flatMap(part -> part.passedOver().stream())
                        .toList(),
                document.kind());
        if (list.albums().isEmpty() && reader.firstFault != null) {
            throw reader.firstFault;
        }
        return LineList.requireAlbum(list);
    }

    private void add(ListDocument.Part part) {
        List<CsvRows.Line> rows = part.rows().stream()
                .filter(row -> row.cells().stream().anyMatch(cell -> !cell.isBlank()))
                .map(row -> new CsvRows.Line(
                        row.number(), row.cells().stream().map(CsvRows::cleaned).toList(), text(row)))
                .toList();
        HeaderRow header = part.table() ? HeaderSearch.among(rows).orElse(null) : null;
        if (header == null || !DateFinder.daysIn(header.row().text()).isEmpty()) {
            addLines(part);
            return;
        }
        try {
            lists.add(SheetList.read(
                    header, rows, header.has(ColumnKind.ARTIST) ? hints : withArtistOf(part), dates, monitor));
        } catch (IOException noAlbum) {
            firstFault = requireNonNullElse(firstFault, noAlbum);
            unreadTables.add(new TheirList.Unreadable(
                    header.row().number(),
                    String.valueOf(noAlbum.getMessage()),
                    header.row().text()));
        }
    }

    private void addLines(ListDocument.Part part) {
        if (part.table() && hints.known().has(part.name())) {
            lines.add(new ListLine(0, part.name(), true));
        }
        part.rows().forEach(row -> lines.add(new ListLine(row.number(), text(row), row.heading())));
    }

    /** A table without a column for the artist may stand below the artist's name, or on a sheet of that name. */
    private ListHints withArtistOf(ListDocument.Part part) {
        int last = lines.size() - 1;
        while (last >= 0 && lines.get(last).text().isBlank()) {
            last--;
        }
        boolean headed = last >= 0
                && (lines.get(last).heading()
                        || hints.known().has(lines.get(last).text()));
        String name =
                ArtistName.parse(headed ? lines.get(last).text() : part.name()).name();
        if (!hints.known().has(name) && (hints.artist() != null || !LineReading.mayNameArtist(name))) {
            return hints;
        }
        if (headed) {
            lines.remove(last);
        }
        return new ListHints(hints.order(), hints.encoding(), name, hints.known());
    }

    private static String text(ListDocument.Row row) {
        return row.cells().stream().filter(cell -> !cell.isBlank()).collect(Collectors.joining("\t"));
    }
}
