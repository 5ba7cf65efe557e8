package musiclist.command.catalog;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import musiclist.base.report.UsageError;
import musiclist.base.text.Counts;
import musiclist.base.text.Texts;
import musiclist.catalog.AlbumSummary;
import musiclist.catalog.Catalog;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.CatalogWriter;
import musiclist.catalog.Disk;
import musiclist.command.Cells;
import musiclist.command.DiskArgument;
import musiclist.command.FilterOptions;
import musiclist.search.Library;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.output.Column;
import musiclist.shell.output.JsonWriter;
import musiclist.shell.output.Table;
import musiclist.shell.syntax.Argument;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;
import org.jspecify.annotations.Nullable;

public final class RootsCommand implements Command {
    private static final Option NAME =
            Option.value("name", "NAME", "Give that disk a new name, also while it is offline");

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
                .argument(Argument.optional("ROOT", "One disk's name or path")
                        .completing(DiskArgument.completion(catalog)))
                .option(NAME, Option.JSON)
                .adviceOnWords(DiskArgument.WORD_ADVICE)
                .example("roots", "see which disks are plugged in")
                .example("roots usb --name \"Blue 2TB\"", "rename a disk");
    }

    private record Line(Disk disk, boolean online, long artists, int albums, long tracks, long bytes) {}

    @Override
    public void run(Call call) {
        Disk chosen = call.arguments().words().isEmpty()
                ? null
                : DiskArgument.find(call, catalog.read().disks());
        call.arguments().value(NAME).map(Texts::clean).ifPresent(name -> rename(call, chosen, name));
        Library library = new Library(catalog.read());
        List<Line> lines = library.catalog().disks().stream()
                .filter(disk -> chosen == null || disk.id() == chosen.id())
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
            FilterOptions.noteIfEmpty(call, library);
        } else {
            call.out().table(table(lines));
        }
    }

    private void rename(Call call, @Nullable Disk disk, String name) {
        if (disk == null || name.isEmpty()) {
            throw new UsageError("--name needs a disk and its new name, as in: roots usb --name Blue");
        }
        try (CatalogWriter writer = catalog.write("roots --name", call.monitor())) {
            writer.rename(disk, name);
        }
    }

    private static Line line(Disk disk, Library library) {
        List<AlbumSummary> albums = library.catalog().albums().stream()
                .filter(album -> album.disk() == disk.id())
                .map(CatalogAlbum::summary)
                .toList();
        return new Line(
                disk,
                library.online(disk),
                library.catalog().artists().stream()
                        .filter(artist -> artist.disk() == disk.id())
                        .count(),
                albums.size(),
                albums.stream().mapToLong(AlbumSummary::tracks).sum(),
                albums.stream().mapToLong(AlbumSummary::bytes).sum());
    }

    private Table table(List<Line> lines) {
        Table table = new Table(
                Column.left("Name").wrapping(1),
                Column.left("State"),
                Column.right("Albums"),
                Column.right("Tracks").optional(1),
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
                line.disk().shownPath()));
        return table;
    }
}
