package musiclist.command.search;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import musiclist.album.ini.IniKind;
import musiclist.base.dates.DateReader;
import musiclist.base.report.Finished;
import musiclist.base.report.UsageError;
import musiclist.base.text.Counts;
import musiclist.catalog.CatalogAlbum;
import musiclist.command.FilterOptions;
import musiclist.command.TargetOptions;
import musiclist.folder.ScopeFinder;
import musiclist.search.Filter;
import musiclist.search.Finder;
import musiclist.search.Library;
import musiclist.search.Row;
import musiclist.search.Selection;
import musiclist.search.query.Query;
import musiclist.search.query.QueryParser;
import musiclist.shell.Call;
import musiclist.shell.output.JsonWriter;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;
import musiclist.work.play.Handover;
import musiclist.work.play.OnlineCopies;
import musiclist.work.trade.ComparedAlbum;
import musiclist.work.trade.DupeGroup;
import musiclist.work.trade.Dupes;

/** What play and open share: choosing the rows, and saying which albums are out of reach. */
final class HandoverOptions {
    private static final int MOST_NAMED = 5;

    private final FilterOptions filters;
    private final Option where;

    HandoverOptions(FilterOptions filters) {
        this.filters = filters;
        this.where = new TargetOptions(filters).where();
    }

    Syntax declare(String summary) {
        return filters.declare(Syntax.of(summary))
                .option(where)
                .detail(
                        "It takes the albums that match, else the selection, else the album around the current folder. "
                                + "Numbers alone are rows of the selection. For an album on a shelved disk it uses an online copy of the same audio, or names the disk.");
    }

    /** Returns at least one row, or ends the command. With {@code tracks}, a query chooses tracks and not albums. */
    List<Row> rows(Call call, Library library, boolean tracks) {
        List<String> words = call.arguments().words();
        boolean numbered = RowNumbers.areAll(words, filters.selection());
        Filter filter = filter(call, numbered ? List.of() : words, library);
        List<Row> within = numbered
                ? filters.selected(call, RowNumbers.parse(words, filters.selection()), library)
                : filter.within();
        List<Row> rows;
        boolean narrows = !Query.ALL.equals(filter.query()) || filter.listed() != null;
        if (!narrows) {
            rows = within != null ? within : withoutFilter(call, library);
        } else {
            Finder finder = filters.finder(call, new Filter(filter.query(), within, filter.listed()), library);
            boolean ofTracks = tracks || (within != null && within.stream().anyMatch(Row.OfTrack.class::isInstance));
            rows = ofTracks ? List.copyOf(finder.tracks(call.monitor())) : Row.ofAlbums(finder.albums());
        }
        if (Selection.albumsOf(rows, library).isEmpty()) {
            if (!narrows) {
                FilterOptions.noteIfEmpty(call, library);
            }
            throw new Finished(narrows ? "Nothing matches." : "The selection holds no album.");
        }
        return rows;
    }

    private Filter filter(Call call, List<String> words, Library library) {
        Filter filter = filters.filter(call, words, library);
        Optional<Query> query = call.arguments().value(where).map(text -> QueryParser.parse(text, filters.clock()));
        if (query.filter(Query.ALL::equals).isPresent()) {
            throw new UsageError("--where needs a query");
        }
        return query.isEmpty()
                ? filter
                : new Filter(Query.and(List.of(filter.query(), query.get())), filter.within(), filter.listed());
    }

    private List<Row> withoutFilter(Call call, Library library) {
        if (filters.selection().made()) {
            return filters.selected(call, library);
        }
        List<CatalogAlbum> around = new ScopeFinder(library, Set.of(IniKind.ALBUM))
                .around(call.currentFolder())
                .albums();
        if (around.isEmpty()) {
            FilterOptions.noteIfEmpty(call, library);
            throw new UsageError(TargetOptions.noneChosen("a query"));
        }
        return Row.ofAlbums(around);
    }

    OnlineCopies copies(Call call, Library library, List<Row> rows) {
        return new OnlineCopies(
                library,
                Selection.albumsOf(rows, library),
                shelved -> new Dupes(library, new DateReader(LocalDate.now(filters.clock())), call.monitor())
                        .groupsAround(Dupes.mine(library, shelved)).stream()
                                .filter(group -> group.kind() == DupeGroup.Kind.WHOLE)
                                .map(group -> group.albums().stream()
                                        .map(ComparedAlbum::album)
                                        .toList())
                                .toList());
    }

    /** Names the first few albums for each reason, and makes the status 1 if any is left out. */
    static void explain(Call call, List<Handover> results) {
        Map<String, List<Handover>> byDetail = new LinkedHashMap<>();
        for (Handover result : results) {
            if (result.detail() != null) {
                byDetail.computeIfAbsent(result.detail(), first -> new ArrayList<>())
                        .add(result);
            }
        }
        byDetail.forEach((detail, albums) -> {
            boolean fine = albums.get(0).outcome() == Handover.Outcome.OK;
            Consumer<String> say = fine ? call.monitor()::note : call.monitor()::warn;
            albums.stream()
                    .limit(MOST_NAMED)
                    .forEach(result -> say.accept(result.album().label() + ": " + detail));
            if (albums.size() > MOST_NAMED) {
                say.accept(Counts.of(albums.size() - MOST_NAMED, "more album") + ": " + detail);
            }
            if (!fine) {
                call.markFailed();
            }
        });
    }

    static void printJson(Call call, Library library, List<Handover> results) {
        if (!call.arguments().has(Option.JSON)) {
            return;
        }
        JsonWriter json = call.out().json().beginArray();
        for (Handover result : results) {
            json.beginObject()
                    .field("path", library.path(result.album()))
                    .field("status", result.outcome().label())
                    .field("detail", result.detail())
                    .endObject();
        }
        json.endArray();
    }
}
