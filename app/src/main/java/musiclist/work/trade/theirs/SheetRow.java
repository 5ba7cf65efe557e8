package musiclist.work.trade.theirs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import musiclist.base.dates.DateReader;
import musiclist.base.dates.ShowDate;
import musiclist.work.trade.EarlyOrLate;
import musiclist.work.trade.Recording;
import org.jspecify.annotations.Nullable;

/** What one row of a spreadsheet says by itself, under its header. */
record SheetRow(HeaderRow header, CsvRows.Line line, DateReader reader) {
    String artist() {
        return first(ColumnKind.ARTIST);
    }

    /** Returns the date as typed. A day in the title stands in where the date's columns know less. */
    String date() {
        String stated = statedDate();
        Collection<ShowDate> known = reader.readings(stated).values();
        if (header.isOurs() || known.stream().anyMatch(ShowDate::isFull)) {
            return stated;
        }
        return titles().stream()
                .map(reader::dayIn)
                .filter(Objects::nonNull)
                .filter(day -> DateReader.saysNoDate(stated) || known.stream().anyMatch(part -> mayBeIn(day, part)))
                .findFirst()
                .orElse(stated);
    }

    /** Where each row is a track, "Title" beside "Album" is the song's. */
    List<String> titles() {
        return Stream.of(first(ColumnKind.TITLE), first(ColumnKind.VENUE))
                .filter(title -> !title.isEmpty())
                .toList();
    }

    /** Returns the text of a row that has only one cell, in the artist's column or else the first. */
    @Nullable
    String heading() {
        String text = artist().isEmpty() && filled() > 0 ? line.cells().get(0) : artist();
        return filled() == 1 && !text.isEmpty() ? text : null;
    }

    /** Returns whether it is a show beyond doubt, wherever it stands. */
    boolean isShow() {
        return filled() >= Math.min(3, header.width())
                && reader.readings(statedDate()).values().stream().anyMatch(ShowDate::isFull);
    }

    boolean isIn(ShowDate year) {
        return mayBeIn(date(), year);
    }

    boolean isTooWide() {
        return line.cells().stream().skip(header.width()).anyMatch(cell -> !cell.isEmpty());
    }

    boolean isFurtherTrackOf(SheetRow before) {
        return header.has(ColumnKind.TRACK) && album().equals(before.album());
    }

    /** ml's own list has dates as they were typed or tagged, and those may be any text. */
    boolean mayLackDate() {
        return DateReader.saysNoDate(date())
                || (header.isOurs() && reader.readings(date()).isEmpty());
    }

    Recording recording(String artist, @Nullable ShowDate date) {
        List<String> marks = new ArrayList<>(all(ColumnKind.SOURCE));
        all(ColumnKind.EARLY_OR_LATE).stream()
                .map(EarlyOrLate::in)
                .forEach(earlyOrLate -> marks.add(earlyOrLate.name()));
        // A note is prose, in which "the late drummer" or "better than the SBD" says nothing about this recording.
        all(ColumnKind.NOTES).stream()
                .filter(note -> note.split(" ", -1).length <= 2)
                .forEach(marks::add);
        return Recording.of(artist, date(), date, titles(), header.options(line.cells()), marks);
    }

    private String statedDate() {
        String date = first(ColumnKind.DATE);
        String year = first(ColumnKind.YEAR);
        if (year.isEmpty() || !DateReader.saysNoDate(date)) {
            return date;
        }
        String month = first(ColumnKind.MONTH);
        return month.isEmpty() ? year : (year + " " + month + " " + first(ColumnKind.DAY)).strip();
    }

    private boolean mayBeIn(String date, ShowDate span) {
        return reader.readings(date).values().stream().anyMatch(span::agreesWith);
    }

    private List<Object> album() {
        return List.of(date(), titles(), header.options(line.cells()), all(ColumnKind.SOURCE));
    }

    private long filled() {
        return line.cells().stream().filter(cell -> !cell.isEmpty()).count();
    }

    private String first(ColumnKind kind) {
        return header.first(kind, line.cells());
    }

    private List<String> all(ColumnKind kind) {
        return header.all(kind, line.cells());
    }
}
