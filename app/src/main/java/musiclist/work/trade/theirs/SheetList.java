package musiclist.work.trade.theirs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import musiclist.base.dates.DateColumn;
import musiclist.base.dates.DateOrder;
import musiclist.base.dates.DateReader;
import musiclist.base.dates.ShowDate;
import musiclist.base.report.Monitor;
import musiclist.work.trade.TheirAlbum;
import musiclist.work.trade.theirs.lines.ListLine;
import org.jspecify.annotations.Nullable;

/** Reads a spreadsheet that was laid out for people. Every row below the header is used, or listed as unreadable. */
final class SheetList {
    private SheetList() {}

    static TheirList read(HeaderSearch.Found found, ListHints hints, DateReader reader, Monitor monitor)
            throws IOException {
        HeaderRow header = found.header();
        SheetLayout layout = filled(new SheetLayout(header, hints, reader), found, monitor);
        String above = layout.lacksArtists() && !header.has(ColumnKind.ARTIST) ? nameAbove(found, hints) : null;
        // A name that is not known may be the trader's own, unless other names stand among the rows.
        if (above != null && (hints.known().has(above) || !layout.entries().isEmpty())) {
            layout = new SheetLayout(header, hints, reader);
            layout.startWith(above);
            filled(layout, found, monitor);
        }
        checkColumns(header, layout, monitor);
        DateColumn dates = new DateColumn(reader);
        addDates(layout, dates);
        DateOrder stated = hints.order() != null ? hints.order() : header.statedOrder();
        TheirList list = dated(layout, dates, order(stated, dates, monitor), false);
        if (list.albums().isEmpty()) {
            throw new IOException(whyNoAlbum(header, list.unreadable()));
        }
        return list;
    }

    private static SheetLayout filled(SheetLayout layout, HeaderSearch.Found found, Monitor monitor)
            throws IOException {
        new CsvRows(found.text(), found.header().separator(), layout::isRow)
                .read(1, found.text().length(), line -> {
                    monitor.stopIfCancelled();
                    layout.add(line);
                });
        layout.end();
        return layout;
    }

    private static @Nullable String nameAbove(HeaderSearch.Found found, ListHints hints) {
        List<String> above =
                found.text().lines().limit(found.header().row().number() - 1L).toList();
        return new TableArtists(hints)
                .ofSheet(
                        "",
                        above.stream()
                                .map(line -> new ListLine(
                                        0,
                                        line.replace(found.header().separator(), ' ')
                                                .strip(),
                                        false))
                                .toList());
    }

    /** Sorts rows that are split into cells already. */
    static SheetLayout layout(
            HeaderRow header, List<CsvRows.Line> rows, ListHints hints, DateReader reader, Monitor monitor) {
        SheetLayout layout = new SheetLayout(header, hints, reader);
        for (CsvRows.Line row : rows) {
            monitor.stopIfCancelled();
            layout.add(row);
        }
        layout.end();
        return layout;
    }

    static void addDates(SheetLayout layout, DateColumn dates) {
        layout.entries()
                .forEach(entry ->
                        dates.add(entry.row().line().number(), entry.row().date()));
    }

    static String whyNoAlbum(HeaderRow header, List<TheirList.Unreadable> rows) {
        String below = " below the header in line " + header.row().number();
        if (rows.isEmpty()) {
            return "it has no rows" + below;
        }
        TheirList.Unreadable first = rows.get(0);
        return "no row" + below + " can be read. Line " + first.line() + ": " + first.reason();
    }

    static void checkColumns(HeaderRow header, SheetLayout layout, Monitor monitor) throws IOException {
        String where = "the header in line " + header.row().number();
        if (layout.entries().isEmpty() && !header.has(ColumnKind.ARTIST) && layout.lacksArtists()) {
            throw new IOException(where + " has no column Artist or Band. " + ListHints.HOW_TO_NAME_ARTIST);
        }
        if (!header.has(ColumnKind.DATE) && !header.has(ColumnKind.YEAR)) {
            monitor.warn(where + " has no column Date, so albums are matched by their title, or by a date in it");
        }
    }

    /** Returns the stated order, or else the one that the dates show, with a note that says so. */
    static @Nullable DateOrder order(@Nullable DateOrder stated, DateColumn dates, Monitor monitor) {
        DateOrder order = stated != null ? stated : dates.order();
        if (stated == null && order != null) {
            monitor.note(dates.explain(order));
        }
        return order;
    }

    /** With {@code exported}, the list is from ml, and a row whose date stays unclear is an album all the same. */
    static TheirList dated(SheetLayout layout, DateColumn dates, @Nullable DateOrder order, boolean exported) {
        List<TheirAlbum> albums = new ArrayList<>();
        List<TheirList.Unreadable> unreadable = new ArrayList<>(layout.unreadable());
        for (SheetLayout.Entry entry : layout.entries()) {
            SheetRow row = entry.row();
            int line = row.line().number();
            ShowDate date = dates.read(row.date(), order);
            if (date != null || exported || row.mayLackDate()) {
                albums.add(new TheirAlbum(
                        line, row.line().text(), row.recording(entry.artist(), date), LongStream.empty(), false));
            } else {
                unreadable.add(new TheirList.Unreadable(
                        line, dates.fault(row.date(), order), row.line().text()));
            }
        }
        unreadable.sort(Comparator.comparingInt(TheirList.Unreadable::line));
        return new TheirList(albums, unreadable, List.of(), TheirList.CSV);
    }
}
