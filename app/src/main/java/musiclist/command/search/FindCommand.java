package musiclist.command.search;

import java.util.ArrayList;
import java.util.List;
import musiclist.base.report.UsageError;
import musiclist.catalog.CatalogAlbum;
import musiclist.command.FilterOptions;
import musiclist.search.Finder;
import musiclist.search.Library;
import musiclist.search.Row;
import musiclist.search.Song;
import musiclist.search.query.SearchField;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.syntax.Arguments;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;

public final class FindCommand implements Command {
    private static final Option TRACKS = Option.flag("tracks", "List the tracks that match");
    private static final Option ARTISTS = Option.flag("artists", "List the artists of the albums that match");
    private static final Option SONGS =
            Option.flag("songs", "List each song of the albums that match once, commonest first");
    private static final Option LIMIT = Option.value("limit", "N", "At most N rows");
    private static final Option COUNT = Option.flag("count", "Print only how many there are");

    private final FilterOptions filters;

    public FindCommand(FilterOptions filters) {
        this.filters = filters;
    }

    @Override
    public String name() {
        return "find";
    }

    @Override
    public boolean onlyPrints() {
        return true;
    }

    @Override
    public Syntax syntax() {
        return filters.declare(Syntax.of("List the albums, tracks or artists that match, and select them"))
                .option(TRACKS, ARTISTS, SONGS, FilterOptions.sort(), LIMIT, COUNT, Option.JSON)
                .detail(
                        "Words match the artist, title, date, venue, city, folder name and each track's title and artist, "
                                + "blind to case, accents and punctuation. The fields are "
                                + String.join(", ", SearchField.labels()) + ". "
                                + "With --songs, --sort takes title, date (the first) and duration (the longest), --limit and --count "
                                + "count songs, and all the albums that match are selected.")
                .example("find --option AUD", "audience recordings")
                .example("find date:1970..1979 NOT format=mp3 --sort date", "the seventies in order, without MP3s")
                .example("find --tracks \"dark star\" duration:20:00..", "the long versions of a song")
                .example("find \"scarlet > fire\"", "the shows in which one song follows the other")
                .example("find --songs date:1977 --limit 20", "the songs played most in a year")
                .example("find --artists --sort size:desc", "the artists that take the most space");
    }

    @Override
    public void run(Call call) {
        Arguments arguments = call.arguments();
        if (arguments.has(TRACKS) && arguments.has(ARTISTS)) {
            throw new UsageError("give --tracks or --artists, not both");
        }
        if (arguments.has(SONGS) && (arguments.has(TRACKS) || arguments.has(ARTISTS))) {
            throw new UsageError("--songs goes with neither --tracks nor --artists");
        }
        int limit = arguments.number(LIMIT).orElse(Integer.MAX_VALUE);
        Library library = filters.library();
        Finder finder = filters.finder(call, filters.filter(call, library), library);
        if (arguments.has(SONGS)) {
            Finder.Songs found = finder.songs(call.monitor());
            filters.selection()
                    .set(found.albums().stream().map(Row.OfAlbum::new).toList());
            List<Song> songs = first(limit, found.songs());
            print(call, library, songs.size(), found.songs().size(), () -> SongTable.print(call, songs));
        } else {
            List<? extends Row> all = rows(call, finder);
            List<? extends Row> rows = first(limit, all);
            filters.selection().set(rows);
            print(call, library, rows.size(), all.size(), () -> RowTables.print(call, rows, library));
        }
    }

    private static <T> List<T> first(int limit, List<T> all) {
        return all.subList(0, Math.min(limit, all.size()));
    }

    private static void print(Call call, Library library, int shown, int found, Runnable table) {
        if (call.arguments().has(COUNT)) {
            call.out().line(Integer.toString(shown));
            return;
        }
        table.run();
        if (found == 0) {
            FilterOptions.noteNoMatch(call, library);
        } else if (shown < found && !call.arguments().has(Option.JSON)) {
            call.out().flush();
            call.monitor().note("The first " + shown + " of " + found + ".");
        }
    }

    private static List<? extends Row> rows(Call call, Finder finder) {
        if (call.arguments().has(TRACKS)) {
            return finder.tracks(call.monitor());
        }
        List<Row> rows = new ArrayList<>();
        if (call.arguments().has(ARTISTS)) {
            finder.artists().forEach(artist -> rows.add(new Row.OfArtist(artist)));
        } else {
            for (CatalogAlbum album : finder.albums()) {
                rows.add(new Row.OfAlbum(album));
            }
        }
        return rows;
    }
}
