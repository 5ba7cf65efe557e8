package musiclist.command;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.base.dates.DateReader;
import musiclist.base.report.Monitor;
import musiclist.base.report.UsageError;
import musiclist.base.text.Counts;
import musiclist.catalog.CatalogAlbum;
import musiclist.search.Filter;
import musiclist.search.Finder;
import musiclist.search.Library;
import musiclist.search.Sorting;
import musiclist.shell.Call;
import musiclist.work.trade.WantedLine;
import musiclist.work.trade.theirs.ListHints;
import musiclist.work.trade.theirs.TheirList;

/** The list that {@code --list} gives, matched with the catalog and with the rest of the filter. */
public final class WantList {
    /** A line of the list that the command cannot serve. */
    public record Missing(int line, String text, String reason) {
        public String describe() {
            return "line " + line + " of the list " + reason + ": " + text;
        }
    }

    private static final int MOST_NAMED = 10;

    private final Filter filter;
    private final List<WantedLine> lines = new ArrayList<>();
    private final List<Missing> unmatched = new ArrayList<>();

    private WantList(TheirList list, List<WantedLine> matched, Filter filter, Set<Long> chosen) {
        this.filter = filter;
        list.unreadable()
                .forEach(row ->
                        unmatched.add(new Missing(row.line(), row.shown(), "cannot be read (" + row.reason() + ")")));
        for (WantedLine line : matched) {
            List<CatalogAlbum> albums = line.albums().stream()
                    .filter(album -> chosen.contains(album.id()))
                    .toList();
            if (line.albums().isEmpty()) {
                unmatched.add(new Missing(
                        line.number(),
                        line.text(),
                        line.otherSource() ? "matches only another source of that show" : "matches no album"));
            } else {
                lines.add(new WantedLine(line.number(), line.text(), albums, false));
            }
        }
        unmatched.sort(Comparator.comparingInt(Missing::line));
    }

    /** Reads the list, and notes the lines that match several albums or that the rest of the filter leaves out. */
    public static WantList read(Call call, Library library, Filter rest, Clock clock) {
        String typed = call.arguments()
                .value(FilterOptions.LIST)
                .filter(name -> !name.isBlank())
                .orElseThrow(() -> new UsageError("--list needs a file, or - for standard input"));
        DateReader dates = new DateReader(LocalDate.now(clock));
        TheirList list = ListArgument.read(call, typed, new ListHints(null, null, null).knowing(library), dates)
                .wished();
        notePassedOver(list, call.monitor());
        List<WantedLine> matched = WantedLine.match(library, list.albums(), dates, call.monitor());
        Filter filter =
                new Filter(rest.query(), rest.within(), ids(matched.stream().flatMap(line -> line.albums().stream())));
        WantList wants =
                new WantList(list, matched, filter, ids(new Finder(library, filter, Sorting.NONE).albums().stream()));
        wants.note(call.monitor());
        return wants;
    }

    /** Returns a filter confined to the list's albums, after a warning for each line that names none. */
    static Filter confine(Call call, Library library, Filter rest, Clock clock) {
        WantList wants = read(call, library, rest, clock);
        wants.unmatched.forEach(missing -> call.monitor().warn(missing.describe()));
        return wants.filter;
    }

    /** Returns the rest of the filter, confined to the albums of the list. */
    public Filter filter() {
        return filter;
    }

    /** Returns the lines that name albums, each with those that the rest of the filter leaves. */
    public List<WantedLine> lines() {
        return lines.stream().filter(line -> !line.albums().isEmpty()).toList();
    }

    /** Returns the lines that cannot be read or name no album. */
    public List<Missing> unmatched() {
        return List.copyOf(unmatched);
    }

    /** A line that was taken for a heading or a song may have been meant as an album. */
    private static void notePassedOver(TheirList list, Monitor monitor) {
        List<TheirList.Unreadable> rows = list.passedOver().stream()
                .filter(row -> !row.text().startsWith("Want list from "))
                .toList();
        rows.stream()
                .limit(MOST_NAMED)
                .forEach(row -> monitor.note(
                        "Passed over line " + row.line() + " of the list (" + row.reason() + "): " + row.shown()));
        if (rows.size() > MOST_NAMED) {
            monitor.note("Passed over " + Counts.of(rows.size() - MOST_NAMED, "more line") + " of the list.");
        }
    }

    private void note(Monitor monitor) {
        for (WantedLine line : lines) {
            long albums = line.albums().stream()
                    .map(CatalogAlbum::standardPlace)
                    .distinct()
                    .count();
            if (albums > 1) {
                monitor.note("Line " + line.number() + " of the list matches " + albums + " albums: " + line.text());
            }
        }
        int leftOut = lines.size() - lines().size();
        if (leftOut > 0) {
            monitor.note("The rest of the filter leaves out " + Counts.of(leftOut, "line") + " of the list.");
        }
    }

    private static Set<Long> ids(Stream<CatalogAlbum> albums) {
        return albums.map(CatalogAlbum::id).collect(Collectors.toSet());
    }
}
