package musiclist.trade.theirs;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import musiclist.report.Monitor;
import musiclist.trade.DateOrder;
import musiclist.trade.DateReader;
import musiclist.trade.Recording;
import musiclist.trade.ShowDate;
import musiclist.trade.Sitting;
import musiclist.trade.TheirAlbum;
import org.jspecify.annotations.Nullable;

/** Reads a spreadsheet that was laid out for people. Every row below the header is used, or listed as unreadable. */
final class SheetList {
    private static final Pattern DITTO = Pattern.compile("(?i)[-\\s]*+(?:\"|''?|〃|”|ditto|dito)[-\\s]*+");

    /** A row with its artist filled in, which waits for the order of the dates. */
    private record Entry(int line, String text, String artist, String date) {}

    private final Header header;
    private final ListHints hints;
    private final DateReader reader;
    private final DateColumn dates;
    private final Map<Entry, List<String>> entries = new LinkedHashMap<>();
    private final List<TheirList.Unreadable> unreadable = new ArrayList<>();

    private String artist = "";
    private boolean underHeading;

    /** Whether the list names an artist again in the next row, so that a blank there does not mean "the same". */
    private boolean repeatsArtists;

    private CsvRows.@Nullable Line unusedHeading;
    private List<Object> lastAlbum = List.of();

    private SheetList(Header header, ListHints hints, DateReader reader) {
        this.header = header;
        this.hints = hints;
        this.reader = reader;
        dates = new DateColumn(reader);
    }

    static TheirList read(String typed, ListHints hints, DateReader reader, Monitor monitor) throws IOException {
        String lines = typed.replace("\r\n", "\n").replace('\r', '\n');
        String text = lines.endsWith("\n") ? lines : lines + "\n";
        Header header = Header.find(text);
        SheetList sheet = new SheetList(header, hints, reader);
        new CsvRows(text, header.separator(), sheet::isRow).read(header.row().number(), text.length(), row -> {
            monitor.stopIfCancelled();
            sheet.take(row);
        });
        return sheet.finish(monitor);
    }

    private boolean isRow(String line) {
        List<String> cells = List.of(line.split(Pattern.quote(String.valueOf(header.separator())), -1));
        return cells.size() == header.row().cells().size()
                && !reader.readings(dateOf(cells)).isEmpty();
    }

    private void take(CsvRows.Line row) {
        List<String> cells = row.cells();
        int width = header.row().cells().size();
        if (cells.isEmpty()) {
            reject(row, "a quote is not closed");
        } else if (cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
            reject(row, "more cells than the header has");
        } else if (isGroupHeading(cells)) {
            dropUnusedHeading();
            artist = String.join("", cells);
            underHeading = true;
            unusedHeading = row;
        } else if (!cells.equals(header.row().cells())) {
            takeAlbum(row);
        }
    }

    private boolean isGroupHeading(List<String> cells) {
        if (cells.stream().filter(cell -> !cell.isEmpty()).count() != 1) {
            return false;
        }
        return header.has(Heading.ARTIST)
                ? !header.first(Heading.ARTIST, cells).isEmpty()
                : hints.artist() == null
                        && !cells.get(0).isEmpty()
                        && reader.readings(cells.get(0)).isEmpty();
    }

    private void takeAlbum(CsvRows.Line row) {
        List<String> cells = row.cells();
        String own = artistOf(header.first(Heading.ARTIST, cells));
        String date = dateOf(cells);
        if (own.isEmpty()) {
            reject(row, "no artist");
        } else if (DateReader.saysNoDate(date) && titlesOf(cells).isEmpty()) {
            reject(row, "neither a date nor a title");
        } else if (!isFurtherTrack(own, date, cells)) {
            dates.add(row.number(), date);
            entries.put(new Entry(row.number(), row.text(), own, date), cells);
        }
    }

    private String artistOf(String cell) {
        boolean ditto = DITTO.matcher(cell).matches();
        if (!cell.isEmpty() && !ditto && !(underHeading && cell.equalsIgnoreCase(artist))) {
            dropUnusedHeading();
            repeatsArtists |= cell.equals(artist);
            underHeading = false;
            artist = cell;
        } else if (cell.isEmpty() && !underHeading && (repeatsArtists || artist.isEmpty())) {
            return requireNonNullElse(hints.artist(), "");
        }
        unusedHeading = null;
        return artist;
    }

    private String dateOf(List<String> cells) {
        String date = header.first(Heading.DATE, cells);
        String year = header.first(Heading.YEAR, cells);
        if (!DateReader.saysNoDate(date) || year.isEmpty()) {
            return date;
        }
        String month = header.first(Heading.MONTH, cells);
        return month.isEmpty() ? year : (year + " " + month + " " + header.first(Heading.DAY, cells)).strip();
    }

    /** Where each row is a track, "Title" beside "Album" is the song's. */
    private List<String> titlesOf(List<String> cells) {
        return Stream.concat(
                        header.all(Heading.TITLE, cells).stream().limit(1),
                        header.all(Heading.VENUE, cells).stream().limit(1))
                .toList();
    }

    private boolean isFurtherTrack(String own, String date, List<String> cells) {
        List<Object> before = lastAlbum;
        lastAlbum = List.of(own, date, titlesOf(cells), header.options(cells), header.all(Heading.SOURCE, cells));
        return header.has(Heading.TRACK) && lastAlbum.equals(before);
    }

    private TheirList finish(Monitor monitor) throws IOException {
        dropUnusedHeading();
        String where = "the header in line " + header.row().number();
        if (entries.isEmpty() && !unreadable.isEmpty() && !header.has(Heading.ARTIST) && hints.artist() == null) {
            throw new IOException(
                    where + " has no column Artist or Band. If it is the list of one artist, add --artist NAME");
        }
        if (!header.has(Heading.DATE) && !header.has(Heading.YEAR)) {
            monitor.warn(where + " has no column Date, so albums are matched by artist and title");
        }
        DateOrder order = order(monitor);
        List<TheirAlbum> albums = new ArrayList<>();
        entries.forEach((entry, cells) -> {
            ShowDate date = dates.read(entry.date(), order);
            if (date != null || mayLackDate(entry)) {
                albums.add(new TheirAlbum(entry.line(), recording(entry, date, cells), LongStream.empty(), false));
            } else {
                unreadable.add(new TheirList.Unreadable(entry.line(), dates.fault(entry.date(), order), entry.text()));
            }
        });
        unreadable.sort(Comparator.comparingInt(TheirList.Unreadable::line));
        return new TheirList(albums, unreadable);
    }

    private @Nullable DateOrder order(Monitor monitor) {
        DateOrder stated = hints.order() != null ? hints.order() : header.statedOrder();
        DateOrder order = stated != null ? stated : dates.order();
        if (stated == null && order != null) {
            monitor.note("Read the dates " + order.words() + ", as the column bears out.");
        }
        return order;
    }

    /** ml's own list, known by its options, has dates as they were typed or tagged, and those may be any text. */
    private boolean mayLackDate(Entry entry) {
        return DateReader.saysNoDate(entry.date())
                || (header.has(Heading.OPTIONS) && reader.readings(entry.date()).isEmpty());
    }

    private Recording recording(Entry entry, @Nullable ShowDate date, List<String> cells) {
        List<String> marks = new ArrayList<>(header.all(Heading.SOURCE, cells));
        header.all(Heading.SITTING, cells).stream().map(Sitting::in).forEach(sitting -> marks.add(sitting.name()));
        // A note is prose, in which "the late drummer" or "better than the SBD" says nothing about this recording.
        header.all(Heading.NOTES, cells).stream()
                .filter(note -> note.split(" ", -1).length <= 2)
                .forEach(marks::add);
        return Recording.of(entry.artist(), entry.date(), date, titlesOf(cells), header.options(cells), marks);
    }

    private void dropUnusedHeading() {
        if (unusedHeading != null) {
            reject(unusedHeading, "neither a date nor a title");
            unusedHeading = null;
        }
    }

    private void reject(CsvRows.Line row, String reason) {
        unreadable.add(new TheirList.Unreadable(row.number(), reason, row.text()));
    }
}
