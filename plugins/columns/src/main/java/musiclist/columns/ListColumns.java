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
public final class ListColumns {
    private static final List<String> NAMES =
            ListColumn.ALL.stream().map(ListColumn::name).toList();

    public static final Setting SETTING =
            new Setting("columns", "LIST", "Columns, such as date,title,GRADE; +GRADE adds to the usual ones", NAMES);

    private static final List<ListColumn> ALBUM =
            List.of(ListColumn.TITLE, ListColumn.LENGTH, ListColumn.FORMAT, ListColumn.OPTIONS, ListColumn.NOTES);

    private ListColumns() {}

    /** Returns the columns of a list that people read, which may name the artists in headings. */
    public static List<ListColumn> forReading(MusicList list, ExportRequest request) {
        List<ListColumn> first = list.groupedByArtist()
                ? List.of(ListColumn.DATE)
                : List.of(ListColumn.DATE, ListColumn.ARTIST, ListColumn.COUNTRY);
        List<ListColumn> columns = chosen(first, list, request);
        List<ListColumn> facts = otherFacts(columns, request);
        List<Fact> place = VenueAndCity.FACTS.stream()
                .filter(fact -> facts.contains(ListColumn.of(fact)))
                .toList();
        boolean credited = list.groupedByArtist() && !columns.contains(ListColumn.ARTIST);
        Collections.replaceAll(columns, ListColumn.TITLE, ListColumn.titleWith(place, credited));
        if (keepsUsual(request) && !columns.contains(ListColumn.SIZE)) {
            Collections.replaceAll(columns, ListColumn.FORMAT, ListColumn.FORMAT_WITH_SIZE);
        }
        return columns;
    }

    /** Returns the columns of a spreadsheet, where each row names its artist. */
    public static List<ListColumn> forSheet(MusicList list, ExportRequest request) {
        return chosen(List.of(ListColumn.ARTIST, ListColumn.COUNTRY, ListColumn.DATE), list, request);
    }

    /** Returns the facts that a list shows by default: those not among its columns, or none if the user named them all. */
    public static List<ListColumn> otherFacts(List<ListColumn> columns, ExportRequest request) {
        return ListColumn.FACTS.stream()
                .filter(fact -> keepsUsual(request) && !columns.contains(fact))
                .toList();
    }

    /** Returns the columns that some album fills. It takes a pass of its own, so that no row has to be kept. */
    public static List<ListColumn> filled(MusicList list, List<ListColumn> columns) {
        List<ListColumn> empty = new ArrayList<>(columns);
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

    private static List<ListColumn> chosen(List<ListColumn> first, MusicList list, ExportRequest request) {
        String typed = request.settings().get(SETTING.name());
        Map<String, ListColumn> byName = new LinkedHashMap<>();
        if (keepsUsual(request)) {
            Stream.concat(first.stream(), ALBUM.stream()).forEach(column -> byName.put(column.name(), column));
        }
        if (typed != null) {
            for (String word : words(typed)) {
                ListColumn column = named(word, list);
                byName.putIfAbsent(column.name(), column);
            }
        }
        byName.replace(ListColumn.OPTIONS.name(), ListColumn.optionsExcept(byName.keySet()));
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

    /** A lower-case word that is neither a column nor an option in the list is refused as a typing error. */
    private static ListColumn named(String word, MusicList list) {
        String small = word.toLowerCase(Locale.ROOT);
        if (NAMES.contains(small)) {
            ListColumn column = ListColumn.ALL.get(NAMES.indexOf(small));
            boolean capitals = word.equals(small.toUpperCase(Locale.ROOT));
            return capitals && !ListColumn.CASE_BLIND.contains(column) ? ListColumn.option(word) : column;
        }
        boolean marked = small.startsWith(ListColumn.OPTION_PREFIX);
        String name = word.substring(marked ? ListColumn.OPTION_PREFIX.length() : 0)
                .strip()
                .toUpperCase(Locale.ROOT);
        if (name.isEmpty() || !(marked || word.equals(name) || hasOption(list, name))) {
            throw wrong("there is no column \"" + LineText.oneLine(word) + "\"");
        }
        return ListColumn.option(name);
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
