package musiclist.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import musiclist.api.Album;
import musiclist.api.ExportRequest;
import musiclist.api.Fact;
import musiclist.api.MusicList;
import musiclist.api.Setting;
import musiclist.api.SettingException;

/** The {@code --columns} setting, and the columns that a list has without it. */
public final class Columns {
    private static final List<String> NAMES =
            Column.ALL.stream().map(Column::name).toList();

    public static final Setting SETTING =
            new Setting("columns", "LIST", "Columns, such as date,title,GRADE; +GRADE adds to the usual ones", NAMES);

    private static final List<Column> ALBUM =
            List.of(Column.TITLE, Column.LENGTH, Column.FORMAT, Column.OPTIONS, Column.NOTES);

    private Columns() {}

    /** Returns the columns of a list that people read, which may name the artists in headings. */
    public static List<Column> forReading(MusicList list, ExportRequest request) {
        List<Column> first =
                list.groupedByArtist() ? List.of(Column.DATE) : List.of(Column.DATE, Column.ARTIST, Column.COUNTRY);
        List<Column> columns = chosen(first, list, request);
        List<Column> facts = otherFacts(columns, request);
        List<Fact> place = Place.FACTS.stream()
                .filter(fact -> facts.contains(Column.of(fact)))
                .toList();
        boolean credited = list.groupedByArtist() && !columns.contains(Column.ARTIST);
        Collections.replaceAll(columns, Column.TITLE, Column.titleWith(place, credited));
        if (keepsUsual(request) && !columns.contains(Column.SIZE)) {
            Collections.replaceAll(columns, Column.FORMAT, Column.FORMAT_WITH_SIZE);
        }
        return columns;
    }

    /** Returns the columns of a spreadsheet, where each row stands by itself. */
    public static List<Column> forSheet(MusicList list, ExportRequest request) {
        return chosen(List.of(Column.ARTIST, Column.COUNTRY, Column.DATE), list, request);
    }

    /** Returns the facts that a list shows unasked: those not among its columns, or none if the user named them all. */
    public static List<Column> otherFacts(List<Column> columns, ExportRequest request) {
        return Column.FACTS.stream()
                .filter(fact -> keepsUsual(request) && !columns.contains(fact))
                .toList();
    }

    /** Returns the columns that some album fills. It takes a pass of its own, so that no row has to be kept. */
    public static List<Column> filled(MusicList list, List<Column> columns) {
        List<Column> empty = new ArrayList<>(columns);
        for (Iterator<Album> albums = list.albums().iterator(); !empty.isEmpty() && albums.hasNext(); ) {
            Album album = albums.next();
            empty.removeIf(column -> !column.cell(album).isEmpty());
        }
        return columns.stream().filter(column -> !empty.contains(column)).toList();
    }

    private static boolean keepsUsual(ExportRequest request) {
        String typed = request.settings().get(SETTING.name());
        return typed == null || typed.strip().startsWith("+");
    }

    private static List<Column> chosen(List<Column> first, MusicList list, ExportRequest request) {
        String typed = request.settings().get(SETTING.name());
        Map<String, Column> byName = new LinkedHashMap<>();
        if (keepsUsual(request)) {
            Stream.concat(first.stream(), ALBUM.stream()).forEach(column -> byName.put(column.name(), column));
        }
        if (typed != null) {
            for (String word : words(typed)) {
                Column column = named(word, list);
                byName.putIfAbsent(column.name(), column);
            }
        }
        byName.replace(Column.OPTIONS.name(), Column.optionsExcept(byName.keySet()));
        return new ArrayList<>(byName.values());
    }

    private static List<String> words(String typed) {
        List<String> words = Stream.of(typed.split(",", -1))
                .map(word -> word.strip().replaceFirst("^\\+\\s*", ""))
                .filter(word -> !word.isEmpty())
                .toList();
        if (words.isEmpty()) {
            throw wrong("--columns names no column");
        }
        return words;
    }

    /** A word in small letters that is neither a column nor an option in the list is taken for a slip. */
    private static Column named(String word, MusicList list) {
        String small = word.toLowerCase(Locale.ROOT);
        if (NAMES.contains(small)) {
            Column column = Column.ALL.get(NAMES.indexOf(small));
            boolean capitals = word.equals(small.toUpperCase(Locale.ROOT));
            return capitals && !Column.CASE_BLIND.contains(column) ? Column.option(word) : column;
        }
        boolean marked = small.startsWith(Column.OPTION_PREFIX);
        String name = word.substring(marked ? Column.OPTION_PREFIX.length() : 0)
                .strip()
                .toUpperCase(Locale.ROOT);
        if (name.isEmpty() || !(marked || word.equals(name) || hasOption(list, name))) {
            throw wrong("there is no column \"" + Cells.oneLine(word) + "\"");
        }
        return Column.option(name);
    }

    private static boolean hasOption(MusicList list, String name) {
        return StreamSupport.stream(list.albums().spliterator(), false)
                .anyMatch(album -> album.options().get(name) != null);
    }

    private static SettingException wrong(String problem) {
        return new SettingException(problem + ". The columns are " + String.join(", ", NAMES)
                + ", and any option in capitals, such as GRADE.");
    }
}
