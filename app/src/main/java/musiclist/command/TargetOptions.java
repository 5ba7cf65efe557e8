package musiclist.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import musiclist.album.ini.IniKind;
import musiclist.api.Artist;
import musiclist.base.files.RealPaths;
import musiclist.base.report.Finished;
import musiclist.base.report.UsageError;
import musiclist.base.text.Texts;
import musiclist.catalog.ArtistFolder;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.scan.Scope;
import musiclist.search.Filter;
import musiclist.search.Finder;
import musiclist.search.Library;
import musiclist.search.PathLookup;
import musiclist.search.Row;
import musiclist.search.Selection;
import musiclist.search.Sorting;
import musiclist.search.query.Query;
import musiclist.search.query.QueryParser;
import musiclist.shell.Call;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;

/** What a command that changes files acts on: {@code --where}, else the selection, else the current folder. */
public final class TargetOptions {
    public static final Option YES = Option.flag("yes", "Do not ask");
    public static final Option DRY_RUN = Option.flag("dry-run", "Show the change and make none");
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
        return syntax.option(where(), YES, DRY_RUN, Option.JSON)
                .advice("option", "Give it as a query: --where option:NAME")
                .advice("without", "Give it as a query: --where \"NOT option:NAME\"")
                .advice("selected", "Without --where it acts on the selection.")
                .detail(HELP);
    }

    /** Returns the albums alone, or refuses. */
    public List<CatalogAlbum> albums(Call call, Library library) {
        return scope(call, library, Set.of(IniKind.ALBUM)).albums();
    }

    /** Returns the albums, artists or disks, as far as ini files of those kinds are wanted, or refuses. */
    public Scope scope(Call call, Library library, Set<IniKind> kinds) {
        Optional<String> where = call.arguments().value(where());
        Scope scope;
        String none;
        if (where.isPresent()) {
            scope = ofRows(matching(where.get(), library, kinds), library, kinds);
            none = "Nothing matches " + Texts.quoted(where.get());
        } else if (filters.selection().made()) {
            scope = ofRows(filters.selected(call, library), library, kinds);
            none = "The selection holds no album";
        } else {
            scope = around(call.currentFolder(), library, kinds);
            none = "say what to change: give --where QUERY, run find first, or go into the album's folder";
        }
        if ((kinds.contains(IniKind.ALBUM) && scope.albums().isEmpty())
                || (kinds.contains(IniKind.ARTIST) && scope.artists().isEmpty())
                || (kinds.contains(IniKind.LIST) && scope.disks().isEmpty())) {
            if (where.isPresent() || filters.selection().made()) {
                throw new Finished(none + ", so nothing was changed.");
            }
            throw new UsageError(none);
        }
        return scope;
    }

    private List<? extends Row> matching(String text, Library library, Set<IniKind> kinds) {
        Query query = QueryParser.parse(text, filters.clock());
        if (Query.ALL.equals(query)) {
            throw new UsageError("--where needs a query. To change every album, say so: --where online:yes");
        }
        Finder finder = new Finder(library, new Filter(query, null), Sorting.NONE);
        List<Row> rows = new ArrayList<>();
        finder.albums().forEach(album -> rows.add(new Row.OfAlbum(album)));
        if (rows.isEmpty() && kinds.contains(IniKind.ARTIST)) {
            finder.artists().forEach(artist -> rows.add(new Row.OfArtist(artist)));
        }
        return rows;
    }

    private static Scope ofRows(List<? extends Row> rows, Library library, Set<IniKind> kinds) {
        List<CatalogAlbum> albums = Selection.albumsOf(List.copyOf(rows), library);
        List<Disk> disks = albums.stream()
                .map(CatalogAlbum::disk)
                .distinct()
                .map(library.catalog()::disk)
                .toList();
        if (!kinds.contains(IniKind.ARTIST)) {
            return new Scope(albums, List.of(), disks);
        }
        List<Artist> artists = new ArrayList<>();
        for (Row row : rows) {
            if (row instanceof Row.OfArtist artist) {
                artists.add(artist.artist());
            }
        }
        return new Scope(albums, ArtistTargets.of(albums, artists, library), disks);
    }

    private static Scope around(Path current, Library library, Set<IniKind> kinds) {
        PathLookup lookup = new PathLookup(library);
        Path folder = RealPaths.of(current);
        List<CatalogAlbum> albums = lookup.albumsAround(List.of(folder));
        List<ArtistFolder> artists = lookup.artistAround(folder).stream().toList();
        return new Scope(
                albums,
                artists.isEmpty() && kinds.contains(IniKind.ARTIST)
                        ? ArtistTargets.of(albums, List.of(), library)
                        : artists,
                lookup.diskAround(folder).stream().toList());
    }
}
