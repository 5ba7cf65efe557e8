package musiclist.work.trade.theirs;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import musiclist.api.Options;
import musiclist.base.dates.DateColumn;
import musiclist.base.dates.DateOrder;
import musiclist.base.dates.DateReader;
import musiclist.base.dates.ShowDate;
import musiclist.base.report.Monitor;
import musiclist.base.text.Counts;
import musiclist.work.trade.Recording;
import musiclist.work.trade.TheirAlbum;
import musiclist.work.trade.theirs.lines.LineEntry;
import musiclist.work.trade.theirs.lines.LineReading;
import musiclist.work.trade.theirs.lines.ListLine;
import org.jspecify.annotations.Nullable;

/** Reads a list that has no header, and settles its dates. */
final class LineList {
    private LineList() {}

    /** The result may have no album. */
    static TheirList read(List<ListLine> lines, ListHints hints, DateReader reader, Monitor monitor) {
        LineReading reading = LineReading.of(lines, requireNonNullElse(hints.artist(), ""), hints.known(), monitor);
        boolean exported = reading.statedAlbums() >= 0;
        DateColumn dates = new DateColumn(reader);
        addDates(reading, dates);
        DateOrder order = exported
                ? hints.order()
                : SheetList.order(
                        hints.order() != null ? hints.order() : statedOrder(Stream.of(reading)), dates, monitor);
        return dated(reading, dates, order, monitor);
    }

    /** Returns the order that a line such as "Dates are mm/dd/yy" states, or null. */
    static @Nullable DateOrder statedOrder(Stream<LineReading> readings) {
        return readings.flatMap(reading -> reading.passedOver().stream())
                .flatMap(unused -> Stream.ofNullable(
                        DateColumn.orderInHeading(unused.line().text())))
                .findFirst()
                .orElse(null);
    }

    static void addDates(LineReading reading, DateColumn dates) {
        reading.entries().forEach(entry -> dates.add(entry.line().number(), entry.date()));
    }

    static TheirList dated(LineReading reading, DateColumn dates, @Nullable DateOrder order, Monitor monitor) {
        boolean exported = reading.statedAlbums() >= 0;
        List<TheirAlbum> albums = new ArrayList<>();
        List<TheirList.Unreadable> unreadable = new ArrayList<>(rows(reading.unreadable()));
        for (LineEntry entry : reading.entries()) {
            ShowDate date = dates.read(entry.date(), order);
            if (date != null || exported || DateReader.saysNoDate(entry.date())) {
                albums.add(album(entry, date, reading.isWish(entry)));
            } else {
                unreadable.add(row(entry.line(), dates.fault(entry.date(), order)));
            }
        }
        if (exported && !albums.isEmpty() && albums.size() + unreadable.size() < reading.statedAlbums()) {
            monitor.warn("the list's totals count " + Counts.of(reading.statedAlbums(), "album") + ", but it has only "
                    + albums.size());
        }
        albums.sort(Comparator.comparingInt(TheirAlbum::line));
        unreadable.sort(Comparator.comparingInt(TheirList.Unreadable::line));
        return new TheirList(albums, unreadable, rows(reading.passedOver()), reading.form());
    }

    /** Returns the list, unless nothing in it was understood. */
    static TheirList requireAlbum(TheirList list) throws IOException {
        if (!list.albums().isEmpty()) {
            return list;
        }
        for (TheirList.Unreadable row : list.unreadable()) {
            if (row.reason().equals(LineReading.NO_ARTIST)) {
                throw new IOException("line " + row.line() + " names no artist. " + ListHints.HOW_TO_NAME_ARTIST);
            }
        }
        String first = list.unreadable().stream()
                .findFirst()
                .map(row -> " (line " + row.line() + ": " + row.reason() + ")")
                .orElse("");
        throw new IOException("no line names an album" + first + ", and none names the columns. Write lines such as"
                + " \"Artist - 1977-05-08 - Venue\", or put a row such as Artist,Date,Venue,Source above the list");
    }

    private static TheirAlbum album(LineEntry entry, @Nullable ShowDate date, boolean wish) {
        Recording recording = Recording.of(
                entry.artist(), entry.date(), date, entry.titles(), new Options(entry.options()), entry.marks());
        return new TheirAlbum(entry.line().number(), entry.line().text().strip(), recording, entry.checksums(), wish);
    }

    private static List<TheirList.Unreadable> rows(List<LineReading.Unused> lines) {
        return lines.stream().map(unused -> row(unused.line(), unused.reason())).toList();
    }

    private static TheirList.Unreadable row(ListLine line, String reason) {
        return new TheirList.Unreadable(line.number(), reason, line.text().strip());
    }
}
