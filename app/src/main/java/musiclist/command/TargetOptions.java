package musiclist.command;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.album.ini.IniKind;
import musiclist.base.report.Finished;
import musiclist.base.report.UsageError;
import musiclist.base.text.Texts;
import musiclist.catalog.CatalogAlbum;
import musiclist.folder.ScopeFinder;
import musiclist.scan.Scope;
import musiclist.search.Filter;
import musiclist.search.Library;
import musiclist.search.query.Query;
import musiclist.search.query.QueryParser;
import musiclist.shell.Call;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;

/** What a command without query words acts on: {@code --where} and {@code --list}, else the selection, else the current folder. */
public final class TargetOptions {
    public static final String HELP =
            "It acts on the albums that --where or --list finds, else on the selection, else on the album around the current folder.";

    private final FilterOptions filters;
    private final boolean changes;

    /** For a command that changes files. */
    public TargetOptions(FilterOptions filters) {
        this(filters, true);
    }

    private TargetOptions(FilterOptions filters, boolean changes) {
        this.filters = filters;
        this.changes = changes;
    }

    /** For a command that changes nothing, and so has no --yes and no --dry-run. */
    public static TargetOptions forReading(FilterOptions filters) {
        return new TargetOptions(filters, false);
    }

    public Library library() {
        return filters.library();
    }

    public Option where() {
        return Option.value("where", "QUERY", "Act on the albums that match").completing(filters.queryWords());
    }

    /** Returns whether the command line says which albums are meant. */
    public boolean areNamed(Call call) {
        return call.arguments().has(where()) || call.arguments().has(FilterOptions.LIST);
    }

    /** Adds the options and the help that all such commands have. */
    public Syntax declare(Syntax syntax) {
        syntax.option(where(), FilterOptions.LIST);
        if (changes) {
            syntax.option(ChangeFlow.YES, ChangeFlow.DRY_RUN);
        }
        return advise(syntax).option(Option.JSON).detail(HELP);
    }

    /** Adds what to say to a user who chooses albums in the way of {@code find}. */
    public static Syntax advise(Syntax syntax) {
        return syntax.advice("option", "Give it as a query: --where option:NAME")
                .advice("without", "Give it as a query: --where \"NOT option:NAME\"")
                .advice("selected", "Without --where it acts on the selection.")
                .adviceOnWords("Choose albums with --where QUERY. A value with spaces goes in double quotes.");
    }

    /** Returns the albums. Ends the command if there are none. */
    public List<CatalogAlbum> albums(Call call, Library library) {
        return scope(call, library, Set.of(IniKind.ALBUM)).albums();
    }

    /** Returns what a change to ini files of these kinds is about. Ends the command if there is nothing. */
    public Scope scope(Call call, Library library, Set<IniKind> kinds) {
        Optional<String> where = call.arguments().value(where());
        ScopeFinder finder = new ScopeFinder(library, kinds);
        Scope scope;
        String none;
        if (areNamed(call)) {
            scope = finder.matching(
                    filters.withList(call, new Filter(where.map(this::query).orElse(Query.ALL), null), library));
            none = "Nothing matches "
                    + Stream.concat(
                                    where.map(Texts::quoted).stream(),
                                    call.arguments().value(FilterOptions.LIST).map(file -> "the list").stream())
                            .collect(Collectors.joining(" and "));
        } else if (filters.selection().made()) {
            scope = finder.of(filters.selected(call, library));
            none = "The selection holds no album";
        } else {
            scope = finder.around(call.currentFolder());
            none = noneChosen("--where QUERY");
        }
        if (!finder.coversAllKinds(scope)) {
            FilterOptions.noteIfEmpty(call, library);
            if (areNamed(call) || filters.selection().made()) {
                throw new Finished(none + ", so nothing was " + (changes ? "changed." : "done."));
            }
            throw new UsageError(none);
        }
        return scope;
    }

    /** Returns the error for a command line that chooses no album. Takes the way to name albums, such as "a query". */
    public static String noneChosen(String way) {
        return "say which albums: give " + way
                + ", or go into an album's folder. In the console, you can also run find first.";
    }

    private Query query(String text) {
        Query query = QueryParser.parse(text, filters.clock());
        if (Query.ALL.equals(query)) {
            throw new UsageError("--where needs a query. " + (changes ? "To change" : "For")
                    + " every album, say so: --where online:yes");
        }
        return query;
    }
}
