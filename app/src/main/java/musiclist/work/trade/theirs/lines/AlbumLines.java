package musiclist.work.trade.theirs.lines;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import musiclist.album.naming.MediaFileName;
import musiclist.album.naming.NameKeys;
import musiclist.album.naming.Towns;
import musiclist.base.dates.DateFinder;
import musiclist.base.dates.DatePatterns;
import musiclist.base.report.Monitor;

/** Decides which lines of a typed list are albums. A line that could be a song is judged by the rest of the list. */
final class AlbumLines {
    private static final Pattern YEAR_HEADING = Pattern.compile("(?:\\D*[ (])?(" + DatePatterns.RECENT_YEAR + ")[):]?");
    private static final Pattern WITHOUT_YEAR = Pattern.compile("(?:(" + DatePatterns.MONTH_AND_DAY
            + ")|(\\d\\d?/\\d\\d?|\\p{L}{3,9}\\.? \\d\\d?|\\d\\d? \\p{L}{3,9}))(?=$|[ ,:])");
    private static final Pattern DATE_LABEL = Pattern.compile("(?i)^(?:show )?(?:date|datum) *+: *+");

    private final KnownArtists known;
    private final AlbumLine reader;
    private final Map<ListLine, String> withoutSerial;
    private final Map<ListLine, NamedAlbum> found = new LinkedHashMap<>();
    private final Set<ListLine> numbered = new HashSet<>();
    private String year = "";
    private boolean wantList;

    private AlbumLines(AlbumLine reader, Map<ListLine, String> withoutSerial) {
        known = reader.known();
        this.reader = reader;
        this.withoutSerial = withoutSerial;
    }

    /** Takes the lines that are neither empty nor checksums. */
    static Map<ListLine, NamedAlbum> in(
            List<ListLine> lines, boolean artistGiven, KnownArtists known, Monitor monitor) {
        Map<ListLine, String> withoutSerial = SerialNumbers.removedFrom(lines);
        AlbumLines albums = new AlbumLines(new AlbumLine(known), withoutSerial).read(lines, monitor);
        boolean artistAbove = artistGiven || albums.startsWithName(lines);
        BeforeDay usual = BeforeDay.in(albums.found, artistAbove, known);
        if (usual != BeforeDay.UNSETTLED) {
            albums = new AlbumLines(new AlbumLine(known, usual), withoutSerial).read(lines, monitor);
        }
        albums.dropSongs(lines.size());
        albums.findArtistsAfterDates(artistAbove);
        return albums.found;
    }

    private AlbumLines read(List<ListLine> lines, Monitor monitor) {
        for (ListLine line : lines) {
            monitor.stopIfCancelled();
            read(line);
        }
        return this;
    }

    private void read(ListLine line) {
        String content =
                LineDays.withBothNights(DATE_LABEL.matcher(line.content()).replaceFirst(""));
        wantList |= content.startsWith("Want list from ");
        Matcher heading = YEAR_HEADING.matcher(content);
        if (heading.matches()) {
            year = heading.group(1);
        }
        String dated = withYear(content);
        String text = dated.equals(content) && withoutSerial.containsKey(line)
                ? requireNonNull(withoutSerial.get(line))
                : LineWords.withoutNumber(dated);
        if (!text.equals(dated)) {
            numbered.add(line);
        }
        if (LineWords.isSetLabel(text) || LineWords.isAudioFile(text) || LineWords.isSideFile(text)) {
            return;
        }
        MediaFileName packed = MediaFileName.parse(text);
        NamedAlbum album = reader.read(LeadingMarks.moved(packed == null ? text : packed.stem()));
        if (album != null && !(album.dates().isEmpty() && !wantList && LineWords.isOfSetlist(text))) {
            found.put(line, album);
        }
    }

    /** Below the heading "1977", the line "05-08 Old Mill" has a whole date. */
    private String withYear(String text) {
        Matcher day = WITHOUT_YEAR.matcher(text);
        if (year.isEmpty() || !day.lookingAt() || !DateFinder.daysIn(text).isEmpty()) {
            return text;
        }
        String whole = day.group(1) != null
                ? year + text.charAt(2) + day.group()
                : day.group() + (day.group().contains("/") ? "/" : " ") + year;
        return DateFinder.daysIn(whole).isEmpty() ? text : whole + text.substring(day.end());
    }

    private boolean startsWithName(List<ListLine> lines) {
        return lines.stream()
                .takeWhile(line -> !found.containsKey(line))
                .anyMatch(line -> known.has(line.content()) || LineReading.mayNameArtist(line.content()));
    }

    private void dropSongs(int lines) {
        List<ListLine> shows = found.keySet().stream()
                .filter(line -> requireNonNull(found.get(line)).hasDay())
                .toList();
        long numberedShows = shows.stream().filter(numbered::contains).count();
        if (numberedShows < shows.size() && numberedShows * 2 <= numbered.size()) {
            found.keySet().removeAll(numbered);
        }
        Set<String> sure = found.values().stream()
                .filter(album -> album.form() != NamedAlbum.Form.DOUBTFUL
                        && !album.artist().isEmpty())
                .map(album -> NameKeys.of(album.artist()))
                .collect(Collectors.toSet());
        long doubtful = found.values().stream()
                .filter(album -> album.form() == NamedAlbum.Form.DOUBTFUL)
                .count();
        boolean mostlyAlbums = doubtful >= (doubtful == lines ? 2 : 3) && found.size() * 4 >= lines * 3;
        if (!wantList && !mostlyAlbums) {
            found.values()
                    .removeIf(album -> album.form() == NamedAlbum.Form.DOUBTFUL
                            && !known.has(album.artist())
                            && !sure.contains(NameKeys.of(album.artist())));
        }
    }

    /** One line such as "1977-05-08 Known Artist" shows that the list has its artists behind the dates. So does a name before the place in half of its lines. */
    private void findArtistsAfterDates(boolean artistAbove) {
        List<NamedAlbum> bare = found.values().stream()
                .filter(album -> album.artist().isEmpty())
                .toList();
        boolean knownFollows = bare.stream()
                .map(album -> album.withArtistFromTitle().artist())
                .anyMatch(name -> known.has(name) && !Towns.isKnown(name));
        boolean namesFollow = !artistAbove
                && bare.stream().filter(NamedAlbum::hasNameBeforePlace).count() * 2 >= bare.size();
        if (knownFollows || namesFollow) {
            found.replaceAll((line, album) -> album.hasDay() ? withArtistAfterDate(album) : album);
        }
    }

    private NamedAlbum withArtistAfterDate(NamedAlbum album) {
        NamedAlbum split = album.withArtistFromTitle();
        boolean artist = known.has(split.artist())
                || (LineWords.mayBeArtist(split.artist()) && !LineWords.isPlace(split.artist()));
        return album.artist().isEmpty() && artist ? split : album;
    }
}
