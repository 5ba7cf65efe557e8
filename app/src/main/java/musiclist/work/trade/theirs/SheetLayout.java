package musiclist.work.trade.theirs;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import musiclist.base.dates.DatePatterns;
import musiclist.base.dates.DateReader;
import musiclist.base.dates.ShowDate;
import org.jspecify.annotations.Nullable;

/** Sorts the rows of a sheet into headers, headings, albums and those that are none of these. */
final class SheetLayout {
    static final String NO_ARTIST = "no artist";
    private static final Pattern YEAR_HEADING = Pattern.compile(DatePatterns.RECENT_YEAR + "(?:'?s)?");
    private static final String NO_ALBUM = "neither a date nor a title";

    record Entry(SheetRow row, String artist) {}

    private final DateReader reader;
    private final boolean artistGiven;
    private final ArtistColumn artists;
    private final List<Entry> entries = new ArrayList<>();
    private final List<TheirList.Unreadable> unreadable = new ArrayList<>();
    private HeaderRow header;

    /** An artist's name that no show has followed yet. */
    private @Nullable SheetRow unusedHeading;

    /** A year on a row of its own. Only the next row tells whether it heads that year's shows, or is a band. */
    private @Nullable SheetRow year;

    SheetLayout(HeaderRow header, ListHints hints, DateReader reader) {
        this.header = header;
        this.reader = reader;
        artistGiven = hints.artist() != null;
        artists = new ArtistColumn(hints.artist());
    }

    /** Takes the artist of the first rows, who is named above the header. */
    void startWith(String artist) {
        artists.heading(artist);
    }

    boolean lacksArtists() {
        return unreadable.stream().anyMatch(row -> row.reason().equals(NO_ARTIST));
    }

    /** Returns whether a line of text within a cell is really a row. */
    boolean isRow(String text) {
        List<String> cells = List.of(text.split(Pattern.quote(String.valueOf(header.separator())), -1));
        SheetRow row = new SheetRow(header, new CsvRows.Line(0, cells, text), reader);
        return cells.size() == header.width() && !reader.readings(row.date()).isEmpty();
    }

    void add(CsvRows.Line line) {
        SheetRow row = new SheetRow(header, line, reader);
        if (line.number() < header.row().number()) {
            if (row.isShow()) {
                reject(row, "it stands above the header");
            }
            return;
        }
        settleYear(row);
        HeaderRow next = header.repeatedOrChangedBy(line);
        if (next != null) {
            header = next;
        } else if (line.cells().isEmpty()) {
            reject(row, "a quote is not closed");
        } else if (row.isTooWide()) {
            reject(row, "more cells than the header has");
        } else if (YEAR_HEADING.matcher(requireNonNullElse(row.heading(), "")).matches()) {
            year = row;
        } else {
            take(row);
        }
    }

    void end() {
        settleYear(null);
        dropUnusedHeading();
    }

    List<Entry> entries() {
        return entries;
    }

    List<TheirList.Unreadable> unreadable() {
        return unreadable;
    }

    private void settleYear(@Nullable SheetRow next) {
        if (year != null) {
            ShowDate span = reader.certain(year.heading());
            if (next == null || span == null || next.heading() != null || !next.isIn(span)) {
                take(year);
            }
            year = null;
        }
    }

    private void take(SheetRow row) {
        String heading = row.heading();
        if (heading != null && namesArtist(row, heading)) {
            dropUnusedHeading();
            artists.heading(heading);
            unusedHeading = row;
            return;
        }
        String artist = artists.next(row.artist());
        if (artists.isUnderHeading()) {
            unusedHeading = null;
        }
        dropUnusedHeading();
        if (artist.isEmpty()) {
            reject(row, NO_ARTIST);
        } else if (DateReader.saysNoDate(row.date()) && row.titles().isEmpty()) {
            reject(row, NO_ALBUM);
        } else if (!isFurtherTrack(row, artist)) {
            entries.add(new Entry(row, artist));
        }
    }

    private boolean namesArtist(SheetRow row, String heading) {
        return row.header().has(ColumnKind.ARTIST)
                ? !row.artist().isEmpty()
                : !artistGiven && reader.readings(heading).isEmpty();
    }

    private boolean isFurtherTrack(SheetRow row, String artist) {
        Entry last = entries.isEmpty() ? null : entries.get(entries.size() - 1);
        return last != null && last.artist().equals(artist) && row.isFurtherTrackOf(last.row());
    }

    private void dropUnusedHeading() {
        if (unusedHeading != null) {
            reject(unusedHeading, NO_ALBUM);
            unusedHeading = null;
        }
    }

    private void reject(SheetRow row, String reason) {
        unreadable.add(
                new TheirList.Unreadable(row.line().number(), reason, row.line().text()));
    }
}
