package musiclist.work.trade.theirs.lines;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import musiclist.album.sidefiles.checksum.ChecksumSheet;
import musiclist.base.report.Monitor;

/** What became of the lines of a list. */
public final class LineReading {
    public static final String NO_ARTIST = "no artist";

    /** A line that gave no album. */
    public record Unused(ListLine line, String reason) {}

    private final String form;
    private final List<LineEntry> entries = new ArrayList<>();
    private final List<Unused> unreadable = new ArrayList<>();
    private final List<Unused> passedOver = new ArrayList<>();
    private final Set<ListLine> wishes = new HashSet<>();
    private int statedAlbums = -1;

    LineReading(String form) {
        this.form = form;
    }

    /**
     * Tells the form of the list by its lines, and reads it.
     *
     * @param artist of the albums that name none, or an empty text
     */
    public static LineReading of(List<ListLine> lines, String artist, KnownArtists known, Monitor monitor) {
        if (isExported(lines)) {
            return ExportedList.read(lines, artist, known, monitor);
        }
        Map<ListLine, ChecksumSheet.Entry> checksums = ChecksumLines.in(lines);
        PathListing listing = checksums.isEmpty() ? PathListing.of(lines, known) : null;
        return listing != null
                ? ListedFolders.read(listing, artist, known, monitor)
                : TypedList.read(lines.stream().flatMap(ListLine::columns).toList(), checksums, artist, known, monitor);
    }

    /** Returns whether the lines are a text, Markdown or BBCode list from {@code export}. */
    public static boolean isExported(List<ListLine> lines) {
        return ExportedList.totalsIn(lines) >= 0;
    }

    /** Returns words such as "a folder listing". */
    public String form() {
        return form;
    }

    public List<LineEntry> entries() {
        return entries;
    }

    /** Returns the lines that were not understood. */
    public List<Unused> unreadable() {
        return unreadable;
    }

    /** Returns the lines that were understood to be no albums, such as those of a setlist. */
    public List<Unused> passedOver() {
        return passedOver;
    }

    /** Returns how many albums ml's own list says it has, or -1 for any other list. */
    public int statedAlbums() {
        return statedAlbums;
    }

    /** Returns whether an album stands in the part of the list that says what its writer is looking for. */
    public boolean isWish(LineEntry entry) {
        return wishes.contains(entry.line());
    }

    void markWishes(Set<ListLine> lines) {
        wishes.addAll(lines);
    }

    void stateAlbums(int count) {
        statedAlbums = count;
    }

    void add(LineEntry entry) {
        if (entry.artist().isEmpty() && entry.checksums().isEmpty()) {
            reject(entry.line(), NO_ARTIST);
        } else {
            entries.add(entry);
        }
    }

    void reject(ListLine line, String reason) {
        unreadable.add(new Unused(line, reason));
    }

    void passOver(ListLine line, String reason) {
        passedOver.add(new Unused(line, reason));
    }

    /** Returns whether a heading or the name of a sheet can be an artist's, as "Sheet1" and "My shows" cannot. */
    public static boolean mayNameArtist(String name) {
        return LineWords.mayBeArtist(name)
                && !LineWords.sortsList(name)
                && !LineWords.isPlace(name)
                && !name.matches("(?i)(?:sheet|table|tabelle|blad|feuil|feuille|hoja|foglio) ?\\d*+");
    }
}
