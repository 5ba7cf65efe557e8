package musiclist.shell.command;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import musiclist.catalog.Catalog;
import musiclist.catalog.Disk;
import musiclist.catalog.Listing;
import musiclist.catalog.Summary;
import musiclist.library.Library;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.output.Column;
import musiclist.shell.output.JsonWriter;
import musiclist.shell.output.Table;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;
import musiclist.text.Counts;

public final class RootsCommand implements Command {
    private final Catalog catalog;
    private final Clock clock;

    public RootsCommand(Catalog catalog, Clock clock) {
        this.catalog = catalog;
        this.clock = clock;
    }

    @Override
    public String name() {
        return "roots";
    }

    @Override
    public Syntax syntax() {
        return Syntax.of("List the disks, whether they are online, and their last scan")
                .option(Option.JSON)
                .example("roots", "see which disks are plugged in");
    }

    private record Line(Disk disk, boolean online, long artists, int albums, long tracks, long bytes) {}

    @Override
    public void run(Call call) {
        Library library = new Library(catalog.read());
        List<Line> lines = library.catalog().disks().stream()
                .map(disk -> line(disk, library))
                .toList();
        if (call.arguments().has(Option.JSON)) {
            JsonWriter json = call.out().json().beginArray();
            lines.forEach(line -> json.beginObject()
                    .field("name", line.disk().name())
                    .field("path", line.disk().path())
                    .field("online", line.online())
                    .field("artists", line.artists())
                    .field("albums", line.albums())
                    .field("tracks", line.tracks())
                    .field("bytes", line.bytes())
                    .field("lastScan", Instant.ofEpochMilli(line.disk().scanned()))
                    .endObject());
            json.endArray();
        } else if (lines.isEmpty()) {
            call.monitor().note(Filters.EMPTY);
        } else {
            call.out().table(table(lines));
        }
    }

    private static Line line(Disk disk, Library library) {
        List<Summary> albums = library.catalog().albums().stream()
                .filter(album -> album.disk() == disk.id())
                .map(Listing::summary)
                .toList();
        return new Line(
                disk,
                library.online(disk),
                library.catalog().artists().stream()
                        .filter(artist -> artist.disk() == disk.id())
                        .count(),
                albums.size(),
                albums.stream().mapToLong(Summary::tracks).sum(),
                albums.stream().mapToLong(Summary::bytes).sum());
    }

    private Table table(List<Line> lines) {
        Table table = new Table(
                Column.left("Name").shrinking(1),
                Column.left("State"),
                Column.right("Albums"),
                Column.right("Tracks"),
                Column.right("Size"),
                Column.left("Last scan"),
                Column.left("Path").shrinkingFromStart(2));
        lines.forEach(line -> table.row(
                line.disk().name(),
                line.online() ? "online" : "offline",
                line.albums(),
                line.tracks(),
                Counts.bytes(line.bytes()),
                Cells.time(line.disk().scanned(), clock),
                line.disk().path()));
        return table;
    }
}
