package musiclist.shell.command;

import java.util.ArrayList;
import java.util.List;
import musiclist.catalog.Listing;
import musiclist.library.Finder;
import musiclist.library.Library;
import musiclist.library.Row;
import musiclist.query.Field;
import musiclist.report.UsageError;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.syntax.Arguments;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;

public final class FindCommand implements Command {
    private static final Option TRACKS = Option.flag("tracks", "List the tracks that match");
    private static final Option ARTISTS = Option.flag("artists", "List the artists of the albums that match");
    private static final Option LIMIT = Option.value("limit", "N", "At most N rows");
    private static final Option COUNT = Option.flag("count", "Print only how many there are");

    private final Filters filters;

    public FindCommand(Filters filters) {
        this.filters = filters;
    }

    @Override
    public String name() {
        return "find";
    }

    @Override
    public Syntax syntax() {
        return filters.declare(Syntax.of("List the albums, tracks or artists that match, and select them"))
                .option(TRACKS, ARTISTS, Filters.sort(), LIMIT, COUNT, Option.JSON)
                .detail("Words match the artist, title, date, folder name and track titles, blind to case and accents. "
                        + "The fields are " + String.join(", ", Field.labels()) + ".")
                .example("find --option AUD", "audience recordings")
                .example("find date:1970..1979 NOT format=mp3 --sort date", "the seventies in order, without MP3s")
                .example("find --tracks \"dark star\" duration:20:00..", "the long versions of a song");
    }

    @Override
    public void run(Call call) {
        Arguments arguments = call.arguments();
        if (arguments.has(TRACKS) && arguments.has(ARTISTS)) {
            throw new UsageError("give --tracks or --artists, not both");
        }
        int limit = arguments.number(LIMIT).orElse(Integer.MAX_VALUE);
        Library library = filters.library();
        List<? extends Row> all = rows(call, filters.finder(call, filters.filter(call, library), library));
        List<? extends Row> rows = all.subList(0, Math.min(limit, all.size()));
        filters.selection().set(rows);
        if (arguments.has(COUNT)) {
            call.out().line(Integer.toString(rows.size()));
            return;
        }
        RowTables.print(call, rows, library);
        if (all.isEmpty()) {
            Filters.noteNoMatch(call, library);
        } else if (rows.size() < all.size() && !arguments.has(Option.JSON)) {
            call.out().flush();
            call.monitor().note("The first " + rows.size() + " of " + all.size() + ".");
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
            for (Listing album : finder.albums()) {
                rows.add(new Row.OfAlbum(album));
            }
        }
        return rows;
    }
}
