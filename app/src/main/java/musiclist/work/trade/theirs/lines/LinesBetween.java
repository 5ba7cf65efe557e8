package musiclist.work.trade.theirs.lines;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.album.naming.PlaceName;
import musiclist.base.dates.DatePatterns;
import org.jspecify.annotations.Nullable;

/** The lines between two albums: an artist's heading, a setlist, or prose. */
final class LinesBetween {
    private static final Pattern ARTIST_LABEL = Pattern.compile("(?i)(?:artist|band) *+: *+(.+)");
    private static final Pattern HEADING_END =
            Pattern.compile("(?:[ -]++" + DatePatterns.RECENT_YEAR + "| \\(\\d++(?: \\p{L}++)?\\))?:?$");

    private static final Pattern SOURCE = Pattern.compile("(?i)source *+:(.+)");

    private final KnownArtists known;
    private final @Nullable ListLine album;
    private final List<List<ListLine>> paragraphs = new ArrayList<>(List.of(new ArrayList<>()));
    private final Set<ListLine> underlined = new HashSet<>();

    /** Takes the line of the album that they follow, or null at the start of the list. */
    LinesBetween(KnownArtists known, @Nullable ListLine album) {
        this.known = known;
        this.album = album;
    }

    void add(ListLine line) {
        List<ListLine> last = paragraphs.get(paragraphs.size() - 1);
        if (!line.isEmpty()) {
            last.add(line);
            return;
        }
        if (last.size() == 1 && line.text().strip().matches("[-=~]{3,}+")) {
            underlined.add(last.get(0));
        }
        paragraphs.add(new ArrayList<>());
    }

    /** Returns what a line "Source: …" says, or null. */
    @Nullable
    String source() {
        return paragraphs.stream()
                .flatMap(List::stream)
                .map(line -> SOURCE.matcher(line.content()))
                .filter(Matcher::matches)
                .map(source -> source.group(1))
                .findFirst()
                .orElse(null);
    }

    /** Returns the last line that can name the artist of the next album and those below it. */
    @Nullable
    ListLine heading(NamedAlbum next, boolean onlyKnown) {
        ListLine sure = null;
        ListLine likely = null;
        for (int at = 0; at < paragraphs.size(); at++) {
            List<ListLine> paragraph = paragraphs.get(at);
            for (ListLine line : paragraph) {
                if (ARTIST_LABEL.matcher(line.content()).matches() || (isKnown(line) && !isSong(line, paragraph))) {
                    sure = line;
                } else if (!onlyKnown && (mayBeName(line) || isNamedLikeVenue(line, at, next)) && standsOut(line, at)) {
                    sure = isMarked(line) ? null : sure;
                    likely = line;
                }
            }
        }
        return sure != null ? sure : likely;
    }

    String artistIn(ListLine heading) {
        Matcher label = ARTIST_LABEL.matcher(heading.content());
        String text = label.matches() ? label.group(1) : heading.content();
        return new AlbumLine(known)
                .artistIn(
                        known.has(text) && !text.endsWith(":")
                                ? text
                                : HEADING_END.matcher(text).replaceFirst(""));
    }

    /** Reports each line but the heading as passed over, or as not understood. */
    void report(@Nullable ListLine heading, LineReading reading) {
        paragraphs.forEach(paragraph -> UnusedLines.report(paragraph, heading, album != null, reading));
    }

    private boolean isKnown(ListLine line) {
        return known.has(artistIn(line));
    }

    /** A song may have the name of a band. */
    private boolean isSong(ListLine line, List<ListLine> paragraph) {
        return album != null
                && paragraph.size() > 2
                && !line.equals(paragraph.get(0))
                && !line.equals(paragraph.get(paragraph.size() - 1));
    }

    private boolean mayBeName(ListLine line) {
        String name = artistIn(line);
        return LineWords.mayBeArtist(name)
                && !name.endsWith(",")
                && !name.contains(" - ")
                && !LineWords.sortsList(name)
                && !LineWords.isPlace(name)
                && !LineWords.isOfSetlist(line.content())
                && !LineWords.isAboutTheText(name)
                && LineDays.mistyped(name) == null
                && !LineDays.areIn(name);
    }

    /** "Dream Theater" is an artist where it stands alone above a show that has a place of its own. */
    private boolean isNamedLikeVenue(ListLine line, int at, NamedAlbum next) {
        String name = artistIn(line);
        return (at > 0 || album == null || isMarked(line))
                && paragraphs.stream().flatMap(List::stream).noneMatch(this::mayBeName)
                && PlaceName.surelyNamesVenue(name)
                && LineWords.mayBeArtist(name)
                && name.matches("[^,\\d]++")
                && !LineWords.isAboutTheRecording(next.title());
    }

    private boolean isMarked(ListLine line) {
        return line.looksLikeHeading() || underlined.contains(line);
    }

    /** A heading is marked as one, or starts a paragraph without other names. A line that hangs below an album is none. */
    private boolean standsOut(ListLine line, int at) {
        List<ListLine> paragraph = paragraphs.get(at);
        boolean outdented =
                album != null && line.indent() < album.indent() && line.equals(paragraph.get(paragraph.size() - 1));
        if (isMarked(line) || outdented) {
            return true;
        }
        if (album == null) {
            return paragraph.size() <= 2 || line.equals(paragraph.get(0));
        }
        boolean hangsBelow = line.indent() > album.indent() || (at == 0 && paragraphs.size() > 1);
        int indent = album.indent();
        List<ListLine> rest = paragraph.stream()
                .dropWhile(other -> at == 0 && (other.indent() > indent || UnusedLines.isRemark(other.content())))
                .toList();
        return !hangsBelow
                && rest.indexOf(line) == 0
                && rest.stream().skip(1).noneMatch(other -> mayBeName(other) || LineWords.isOfSetlist(other.content()));
    }
}
