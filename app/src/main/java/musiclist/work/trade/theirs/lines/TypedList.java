package musiclist.work.trade.theirs.lines;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import musiclist.album.sidefiles.checksum.ChecksumSheet;
import musiclist.base.report.Monitor;
import org.jspecify.annotations.Nullable;

/** Reads a list that a person typed or pasted: an album a line, with headings, setlists, prose and checksums between. */
final class TypedList {
    private final KnownArtists known;
    private final String givenArtist;
    private final LineReading reading;
    private final List<ChecksumSheet.Entry> checksums = new ArrayList<>();
    private final Map<Integer, ListLine> checksumLines = new HashMap<>();
    private LinesBetween between;
    private String headingArtist = "";

    /** The last line that named its own artist. Lines that are indented below it go on with that artist. */
    private @Nullable LineEntry lastNamed;

    private boolean afterAlbum;

    private TypedList(String form, String givenArtist, KnownArtists known) {
        this.known = known;
        this.givenArtist = givenArtist;
        reading = new LineReading(form);
        between = new LinesBetween(known, null);
    }

    static LineReading read(
            List<ListLine> lines,
            Map<ListLine, ChecksumSheet.Entry> checksums,
            String artist,
            KnownArtists known,
            Monitor monitor) {
        List<ListLine> texts = lines.stream()
                .filter(line -> !line.isEmpty() && !checksums.containsKey(line))
                .toList();
        Map<ListLine, NamedAlbum> albums = AlbumLines.in(texts, !artist.isEmpty(), known, monitor);
        dropHeadings(texts, albums);
        TypedList list = new TypedList(checksums.isEmpty() ? "lines of text" : "checksums", artist, known);
        for (ListLine line : lines) {
            NamedAlbum album = albums.get(line);
            ChecksumSheet.Entry checksum = checksums.get(line);
            if (album != null) {
                list.add(line, album);
            } else if (checksum != null) {
                list.checksums.add(checksum);
                list.checksumLines.put(checksum.line(), line);
            } else {
                list.between.add(line);
            }
        }
        list.settle(null);
        list.reading.markWishes(WishLines.in(texts));
        return list.reading;
    }

    /** Drops the day of a blog's post above its show, and "Glass Ferry - 1977" above the days of that year. */
    private static void dropHeadings(List<ListLine> texts, Map<ListLine, NamedAlbum> albums) {
        for (int at = 0; at + 1 < texts.size(); at++) {
            NamedAlbum album = albums.get(texts.get(at));
            NamedAlbum next = albums.get(texts.get(at + 1));
            if (album != null
                    && next != null
                    && next.hasDay()
                    && album.title().isEmpty()
                    && album.options().isEmpty()) {
                boolean post = album.artist().isEmpty()
                        && !next.artist().isEmpty()
                        && texts.get(at).content().chars().anyMatch(Character::isLetter);
                boolean year =
                        album.form() == NamedAlbum.Form.RELEASE && next.artist().isEmpty();
                if (post || year) {
                    albums.remove(texts.get(at));
                }
            }
        }
    }

    private void add(ListLine line, NamedAlbum album) {
        settle(album);
        boolean continued = lastNamed != null
                && album.artist().isEmpty()
                && line.indent() > lastNamed.line().indent();
        String around = lastNamed != null && continued
                ? lastNamed.artist()
                : headingArtist.isEmpty() ? givenArtist : headingArtist;
        NamedAlbum named = around.isEmpty() && album.hasNameBeforePlace() ? album.withArtistFromTitle() : album;
        List<LineEntry> entries = named.entries(line, named.artistOr(around));
        entries.forEach(reading::add);
        afterAlbum = !entries.get(0).artist().isEmpty();
        lastNamed = album.artist().isEmpty() ? lastNamed : entries.get(0);
        between = new LinesBetween(known, line);
    }

    /** Deals with all that stands between the last album and the next. */
    private void settle(@Nullable NamedAlbum next) {
        boolean needsArtist =
                next != null && (next.artist().isEmpty() || next.form() == NamedAlbum.Form.UNKNOWN_PREFIX);
        ListLine heading = next == null ? null : between.heading(next, !needsArtist || !givenArtist.isEmpty());
        if (heading != null) {
            headingArtist = between.artistIn(heading);
            lastNamed = null;
        }
        between.report(heading, reading);
        List<LineEntry> entries = reading.entries();
        LineEntry last = afterAlbum ? entries.remove(entries.size() - 1) : null;
        String source = between.source();
        if (last != null && source != null) {
            last = last.withMark(source);
        }
        ChecksumLines.albums(checksums, checksumLines, last, givenArtist, known).forEach(reading::add);
        checksums.clear();
        checksumLines.clear();
    }
}
