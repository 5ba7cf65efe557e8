package musiclist.command;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import musiclist.album.ini.IniKind;
import musiclist.base.report.Finished;
import musiclist.base.report.UsageError;
import musiclist.base.text.Texts;
import musiclist.catalog.CatalogAlbum;
import musiclist.folder.ScopeFinder;
import musiclist.scan.Scope;
import musiclist.search.Library;
import musiclist.search.query.Query;
import musiclist.search.query.QueryParser;
import musiclist.shell.Call;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;

/** What a command that changes files acts on: {@code --where}, else the selection, else the current folder. */
public final class TargetOptions {
    public static final String HELP =
            "It acts on the albums that --where finds, else on the selection, else on the album around the current folder.";

    private final FilterOptions filters;

    public TargetOptions(FilterOptions filters) {
        this.filters = filters;
    }

    public Library library() {
        return filters.library();
    }

    public Option where() {
        return Option.value("where", "QUERY", "Act on the albums that match").completing(filters.queryWords());
    }

    /** Adds the options and the help that all such commands have. */
    public Syntax declare(Syntax syntax) {
        return syntax.option(where(), ChangeFlow.YES, ChangeFlow.DRY_RUN, Option.JSON)
                .advice("option", "Give it as a query: --where option:NAME")
                .advice("without", "Give it as a query: --where \"NOT option:NAME\"")
                .advice("selected", "Without --where it acts on the selection.")
                .detail(HELP);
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
        if (where.isPresent()) {
            scope = finder.matching(query(where.get()));
            none = "Nothing matches " + Texts.quoted(where.get());
        } else if (filters.selection().made()) {
            scope = finder.of(filters.selected(call, library));
            none = "The selection holds no album";
        } else {
            scope = finder.around(call.currentFolder());
            none = "say what to change: give --where QUERY, run find first, or go into the album's folder";
        }
        if (!finder.coversAllKinds(scope)) {
            if (where.isPresent() || filters.selection().made()) {
                throw new Finished(none + ", so nothing was changed.");
            }
            throw new UsageError(none);
        }
        return scope;
    }

    private Query query(String text) {
        Query query = QueryParser.parse(text, filters.clock());
        if (Query.ALL.equals(query)) {
            throw new UsageError("--where needs a query. To change every album, say so: --where online:yes");
        }
        return query;
    }
}
