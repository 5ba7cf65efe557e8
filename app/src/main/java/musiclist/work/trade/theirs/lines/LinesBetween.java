package musiclist.work.trade.theirs.lines;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.album.sidefiles.checksum.ChecksumSheet;
import musiclist.base.dates.DateFinder;
import musiclist.base.dates.DatePatterns;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** The lines between two albums: an artist's heading, a setlist, or prose. */
final class LinesBetween {
    private static final Pattern ARTIST_LABEL = Pattern.compile("(?i)(?:artist|band) *+: *+(.+)");
    private static final Pattern HEADING_END =
            Pattern.compile("(?:[ -]++" + DatePatterns.RECENT_YEAR + "| \\(\\d++(?: \\p{L}++)?\\))?:?$");
    private static final Pattern FACT = Pattern.compile(
            "(?i)(?:source|lineage|taper|transfer|venue|city|location|quality|length|notes?|format) *+:.*");
    private static final Pattern SOURCE = Pattern.compile("(?i)source *+:(.+)");
    private static final int FEWEST_SONGS = 3;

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

    /** Returns the last line that can name the artist of the albums below. */
    @Nullable
    ListLine heading(boolean onlyKnown) {
        ListLine sure = null;
        ListLine likely = null;
        for (int at = 0; at < paragraphs.size(); at++) {
            List<ListLine> paragraph = paragraphs.get(at);
            for (ListLine line : paragraph) {
                if (ARTIST_LABEL.matcher(line.content()).matches() || (isKnown(line) && !isSong(line, paragraph))) {
                    sure = line;
                } else if (!onlyKnown && mayBeName(line) && standsOut(line, at)) {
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
        for (List<ListLine> paragraph : paragraphs) {
            boolean setlist = album != null && isSetlist(paragraph);
            paragraph.stream().filter(line -> !line.equals(heading)).forEach(line -> report(line, setlist, reading));
        }
    }

    private static void report(ListLine line, boolean inSetlist, LineReading reading) {
        String text = line.content();
        String mistyped = AlbumLine.mistypedDay(text);
        boolean dated = !DateFinder.daysIn(text).isEmpty();
        if (line.isTooLong()) {
            reading.reject(line, "too long for an album");
        } else if (mistyped != null) {
            reading.reject(line, Texts.quoted(mistyped) + " is no date");
        } else if (new ChecksumSheet.Fault(line.number(), text).nearlyAChecksum()) {
            reading.reject(line, "not a whole checksum");
        } else if (FACT.matcher(text).matches() || LineWords.isAboutTheText(text) || text.startsWith(";")) {
            reading.passOver(line, "remark");
        } else if (LineWords.isOfSetlist(text) || (inSetlist && !dated && !text.contains(" - "))) {
            reading.passOver(line, "setlist");
        } else if (!dated
                && !LineWords.isSentence(text)
                && !text.contains(" - ")
                && (line.looksLikeHeading()
                        || (LineWords.sortsList(text) && !text.matches("\\d{4} (?!.*(?i:tour)).*")))) {
            reading.passOver(line, "heading");
        } else {
            reading.reject(line, dated ? "a date, but no artist or show" : "no date");
        }
    }

    private static boolean isSetlist(List<ListLine> paragraph) {
        return (!paragraph.isEmpty() && LineWords.isSetLabel(paragraph.get(0).content()))
                || paragraph.stream()
                                .filter(line -> LineWords.mayBeArtist(line.content()))
                                .count()
                        >= FEWEST_SONGS;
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
                && AlbumLine.mistypedDay(name) == null
                && DateFinder.daysIn(name).isEmpty();
    }

    private boolean isMarked(ListLine line) {
        return line.looksLikeHeading() || underlined.contains(line);
    }

    /** A heading is marked as one, or starts a paragraph without other names. A line that hangs below an album is none. */
    private boolean standsOut(ListLine line, int at) {
        List<ListLine> paragraph = paragraphs.get(at);
        if (isMarked(line)) {
            return true;
        }
        if (album == null) {
            return paragraph.size() <= 2 || line.equals(paragraph.get(0));
        }
        boolean hangsBelow = line.indent() > album.indent() || (at == 0 && paragraphs.size() > 1);
        return !hangsBelow
                && line.equals(paragraph.get(0))
                && paragraph.stream()
                        .skip(1)
                        .noneMatch(other -> mayBeName(other) || LineWords.isOfSetlist(other.content()));
    }
}
