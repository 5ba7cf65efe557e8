package musiclist.shell.command;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import musiclist.catalog.Catalog;
import musiclist.catalog.CatalogWriter;
import musiclist.catalog.Disk;
import musiclist.files.RealPaths;
import musiclist.library.Library;
import musiclist.report.Failure;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.output.JsonWriter;
import musiclist.shell.syntax.Argument;
import musiclist.shell.syntax.Completion;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;
import musiclist.text.Counts;
import musiclist.text.Texts;

public final class ForgetCommand implements Command {
    private final Catalog catalog;

    public ForgetCommand(Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public String name() {
        return "forget";
    }

    @Override
    public Syntax syntax() {
        return Syntax.of("Drop a disk from the catalog; its files stay")
                .argument(Argument.one("ROOT", "The disk's name or path")
                        .completing(Completion.computed(
                                (typed, earlier) -> names(catalog.read().disks()))))
                .option(Targets.YES, Option.JSON)
                .detail("On a terminal it asks before it forgets an offline disk, which no scan could bring back.")
                .example("forget \"Blue 2TB\"", "drop a disk that you gave away");
    }

    @Override
    public void run(Call call) {
        Library library = new Library(catalog.read());
        Disk disk = find(call, library.catalog().disks());
        if (!library.online(disk) && Questions.wanted(call)) {
            Questions.confirm(call, Texts.quoted(disk.name()) + " is offline. Forget what is on it?");
        }
        long albums;
        try (CatalogWriter writer = catalog.write("forget", call.monitor())) {
            albums = writer.forget(disk);
        }
        if (call.arguments().has(Option.JSON)) {
            JsonWriter json = call.out().json().beginArray().beginObject();
            json.field("name", disk.name()).field("path", disk.path()).field("albums", albums);
            json.endObject().endArray();
        } else {
            call.out()
                    .paragraph("Forgot " + Texts.quoted(disk.name()) + " and its " + Counts.of(albums, "album")
                            + ". No file was touched.");
        }
    }

    private static Disk find(Call call, Collection<Disk> disks) {
        String typed = call.arguments().words().get(0);
        List<Disk> found = disks.stream()
                .filter(disk -> disk.name().equalsIgnoreCase(typed))
                .toList();
        if (found.isEmpty() && !typed.isEmpty()) {
            Path path = RealPaths.of(call.path(typed));
            found = disks.stream().filter(disk -> disk.root().equals(path)).toList();
        }
        if (found.size() > 1) {
            throw new Failure(
                    "several disks take turns at " + typed + ". Name one: " + String.join(", ", names(found)));
        }
        if (found.isEmpty()) {
            throw new Failure("there is no root " + Texts.quoted(typed)
                    + (disks.isEmpty() ? "" : ". The roots are " + String.join(", ", names(disks)) + "."));
        }
        return found.get(0);
    }

    private static List<String> names(Collection<Disk> disks) {
        return disks.stream().map(Disk::name).toList();
    }
}
