package musiclist.command.trade;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import musiclist.base.dates.DateReader;
import musiclist.base.report.UsageError;
import musiclist.catalog.CatalogAlbum;
import musiclist.command.FilterOptions;
import musiclist.folder.outside.OutsideReader;
import musiclist.search.Library;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.syntax.Arguments;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;

public final class DupesCommand implements Command {
    static final Option BACKUPS = Option.flag("backups", "Also list the copies that lie on different disks");
    static final Option ONE_DISK = Option.flag("one-disk", "List the albums that have no copy on another disk");

    private final FilterOptions filters;
    private final OutsideReader outside;

    public DupesCommand(FilterOptions filters, OutsideReader outside) {
        this.filters = filters;
        this.outside = outside;
    }

    @Override
    public String name() {
        return "dupes";
    }

    @Override
    public Syntax syntax() {
        return filters.declareWithPaths(Syntax.of("List audio and shows that you have twice, or on one disk only"))
                .option(BACKUPS, ONE_DISK, Option.JSON)
                .detail(
                        "It works from the catalog, so offline disks count, and it deletes nothing. The albums that "
                                + "match are compared with all others. A damaged file keeps its fingerprint: verify the copy that you keep.")
                .detail(
                        "Audio is the same if its FLAC fingerprints are. Albums without them, such as MP3, are probably "
                                + "the same if all their files agree in format, length and audio size, and either three of those "
                                + "last 30 seconds or more, or artist, date, title and source agree too.")
                .detail(
                        "For a folder, archive or audio file outside the catalog, it says of each show whether you have that recording or other sources of that night.")
                .example("dupes ~/Downloads", "do I have these already?")
                .example("dupes added:7d..", "did I have the new arrivals already?")
                .example("dupes --one-disk root:Blue", "what would be lost with that disk");
    }

    @Override
    public void run(Call call) {
        Arguments arguments = call.arguments();
        if (arguments.has(BACKUPS) && arguments.has(ONE_DISK)) {
            throw new UsageError("--backups and --one-disk exclude each other");
        }
        Library library = filters.library();
        List<Path> paths = PathWords.in(call);
        List<CatalogAlbum> albums = paths.isEmpty() ? PathWords.albumsOfQuery(call, filters, library) : List.of();
        if (!paths.isEmpty()) {
            FilterOptions.noteIfEmpty(call, library);
        }
        DupesRun run = new DupesRun(call, library, new DateReader(LocalDate.now(filters.clock())));
        try {
            if (paths.isEmpty()) {
                run.compare(albums);
            } else {
                new PathAlbums(call, outside, filters, library, run).through(paths);
            }
        } finally {
            run.finish();
        }
    }
}
