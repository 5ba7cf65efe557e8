package musiclist.command.catalog;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import musiclist.base.files.RealPaths;
import musiclist.base.report.Failure;
import musiclist.base.text.Counts;
import musiclist.base.text.FileNames;
import musiclist.catalog.Catalog;
import musiclist.catalog.Snapshot;
import musiclist.catalog.store.BackupFile;
import musiclist.folder.destination.EmptyMountPoint;
import musiclist.search.Library;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.output.JsonWriter;
import musiclist.shell.syntax.Argument;
import musiclist.shell.syntax.Completion;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;

public final class BackupCommand implements Command {
    private final Catalog catalog;

    public BackupCommand(Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public String name() {
        return "backup";
    }

    @Override
    public Syntax syntax() {
        return Syntax.of("Save the whole catalog in one file")
                .argument(Argument.one("FILE", "The zip file to write").completing(Completion.PATHS))
                .option(Option.JSON)
                .detail("It holds every disk, online or not, with the results of verify, and no music."
                        + " It replaces an earlier backup of that name, and no other file.")
                .example("backup ~/catalog.zip", "save the catalog");
    }

    @Override
    public void run(Call call) throws IOException {
        Path file = call.path(call.arguments().words().get(0));
        Snapshot snapshot = catalog.read();
        if (snapshot.disks().isEmpty()) {
            throw new Failure("the catalog is empty, so no backup was written. Start with: scan FOLDER");
        }
        Path folder = RealPaths.of(file).getParent();
        if (folder != null && Files.isDirectory(folder)) {
            EmptyMountPoint.refuse(folder, new Library(snapshot));
        }
        snapshot.writeTo(new BackupFile(file));
        if (call.arguments().has(Option.JSON)) {
            beginJson(call, file, snapshot).endObject().endArray();
        } else {
            call.out().paragraph("Saved " + contents(snapshot) + " in " + FileNames.display(file) + ".");
        }
    }

    static String contents(Snapshot snapshot) {
        return Counts.of(snapshot.disks().size(), "disk") + " with "
                + Counts.of(snapshot.albums().size(), "album");
    }

    static JsonWriter beginJson(Call call, Path file, Snapshot snapshot) {
        return call.out()
                .json()
                .beginArray()
                .beginObject()
                .field("path", FileNames.rawOf(file))
                .field("disks", snapshot.disks().size())
                .field("albums", snapshot.albums().size());
    }
}
