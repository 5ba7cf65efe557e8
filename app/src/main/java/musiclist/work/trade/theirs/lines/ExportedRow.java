package musiclist.work.trade.theirs.lines;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.album.naming.AlbumName;
import musiclist.album.naming.Regions;
import musiclist.base.dates.Dates;
import musiclist.base.text.FileNames;

/** The cells of one album in ml's own list. A cell without a heading is known by what it holds. */
final class ExportedRow {
    private static final Pattern LENGTH = Pattern.compile("\\d++(?::\\d\\d){1,2}|[\\d.]++ [MG]B");
    private static final Pattern OPTIONS = Pattern.compile("(?:\\[[^]]++] ?)++|(?:\\([^a-z)=]++(?:=[^)]*+)?\\) ?)++");
    private static final Pattern OPTION = Pattern.compile("[\\[(]([^])=]++)(?:=([^])]*+))?");
    private static final Pattern SOURCES = Pattern.compile("(?:(?:AUD|SBD|MTX|FM|BRD|STU|DEM|IEM)/?)++");
    private static final Pattern LABELLED = Pattern.compile("(Tracks|MB|Added|Lineage|Taper|[A-Z][A-Z\\d_]++): (.*)");
    private static final Pattern ADDITION = Pattern.compile(" – |, | \\(");

    private final List<String> texts = new ArrayList<>();
    private final Map<String, String> options = new LinkedHashMap<>();
    private final List<String> marks = new ArrayList<>();
    private String artist = "";
    private String date = "";
    private int titles;

    /** Takes a cell with the heading of its column. */
    void put(String heading, String cell) {
        switch (cell.isEmpty() ? "" : heading) {
            case "Artist" -> artist = cell;
            case "Date" -> date = cell;
            case "Title" -> texts.add(titles++, cell);
            case "Venue", "City" -> texts.add(cell);
            case "Folder" -> folder(cell);
            case "Source" -> marks.add(cell);
            case "Options" ->
                OPTION.matcher(cell)
                        .results()
                        .forEach(option -> options.put(option.group(1), requireNonNullElse(option.group(2), "true")));
            default -> {
                if (heading.matches("[^a-z]++") && !heading.equals("MB") && !cell.isEmpty()) {
                    options.put(heading, cell);
                }
            }
        }
    }

    /** Takes a cell without a heading. */
    void put(String cell, boolean mayBeDate) {
        Matcher labelled = LABELLED.matcher(cell);
        if (mayBeDate && date.isEmpty() && isDate(cell)) {
            date = cell;
        } else if (OPTIONS.matcher(cell).matches()) {
            put("Options", cell);
        } else if (SOURCES.matcher(cell).matches()) {
            put("Source", cell);
        } else if (labelled.matches() && !texts.isEmpty()) {
            put(labelled.group(1), labelled.group(2));
        } else if (AlbumName.isStandard(cell) && Dates.startsLikeYear(cell)) {
            folder(cell);
        } else if (!LENGTH.matcher(cell).matches() && !LineWords.isFormat(cell)) {
            texts.add(cell);
        }
    }

    static boolean isDate(String cell) {
        return Dates.isDate(cell) || (Dates.startsLikeYear(cell) && cell.indexOf(' ') < 0);
    }

    private void folder(String key) {
        AlbumName name = AlbumName.parse(FileNames.lastName(key), List.of());
        date = date.isEmpty() ? requireNonNullElse(name.date(), "") : date;
        name.options().forEach(options::putIfAbsent);
        texts.add(name.title());
    }

    /** Finds the artist among the cells of a list without artists' headings, and drops the country behind it. */
    void takeArtist(KnownArtists known, boolean artistGiven) {
        String named = texts.stream()
                .filter(known::has)
                .findFirst()
                .orElse(texts.size() > 1 && !artistGiven ? texts.get(0) : null);
        if (artist.isEmpty() && named != null) {
            int at = texts.indexOf(named);
            artist = texts.remove(at);
            if (texts.size() > Math.max(1, at)
                    && (texts.get(at).matches("[A-Z]{1,3}") || Regions.isRegion(texts.get(at)))) {
                texts.remove(at);
            }
        }
    }

    /** The title's cell may go on with the venue, the city and the performer, so each start of it may be the title. */
    LineEntry entry(ListLine line, String owner) {
        texts.remove(owner.isEmpty() || texts.size() < 2 ? "" : owner);
        Set<String> all = new LinkedHashSet<>(texts);
        if (!texts.isEmpty()) {
            String title = texts.get(0);
            ADDITION.matcher(title).results().forEach(addition -> all.add(title.substring(0, addition.start())));
        }
        return new LineEntry(
                line, artist.isEmpty() ? owner : artist, date, List.copyOf(all), options, marks, List.of());
    }

    boolean isEmpty() {
        return date.isEmpty() && texts.isEmpty();
    }
}
