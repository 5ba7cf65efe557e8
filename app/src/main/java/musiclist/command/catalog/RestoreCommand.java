package musiclist.command.catalog;

import java.nio.file.Path;
import java.util.List;
import musiclist.base.text.FileNames;
import musiclist.catalog.Catalog;
import musiclist.catalog.Snapshot;
import musiclist.catalog.store.BackupFile;
import musiclist.catalog.store.CatalogDamagedException;
import musiclist.command.ChangeFlow;
import musiclist.command.Question;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.syntax.Argument;
import musiclist.shell.syntax.Completion;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;

public final class RestoreCommand implements Command {
    private final Catalog catalog;

    public RestoreCommand(Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public String name() {
        return "restore";
    }

    @Override
    public Syntax syntax() {
        return Syntax.of("Replace the catalog by a backup")
                .argument(Argument.one("FILE", "A file that backup wrote").completing(Completion.PATHS))
                .option(ChangeFlow.YES, Option.JSON)
                .detail(
                        "On a terminal it asks first. The catalog that it replaces is kept as a backup in the state folder, so restoring that"
                                + " file takes it back. No music or ini file is touched.")
                .example("restore ~/catalog.zip", "bring the catalog to a new computer");
    }

    @Override
    public void run(Call call) {
        Path file = call.path(call.arguments().words().get(0));
        BackupFile backup = new BackupFile(file);
        backup.check();
        if (call.interactive()) {
            confirm(call);
        }
        Path replaced = catalog.restore(backup, call.monitor());
        Snapshot restored = catalog.read();
        if (call.arguments().has(Option.JSON)) {
            BackupCommand.beginJson(call, file, restored)
                    .field("replaced", replaced)
                    .endObject()
                    .endArray();
        } else {
            call.out()
                    .paragraph("Restored " + BackupCommand.contents(restored) + "."
                            + (replaced == null
                                    ? ""
                                    : " The catalog that was here is kept in " + FileNames.display(replaced) + "."));
        }
    }

    /** An empty catalog, or one that is damaged beyond repair, is replaced without a question. */
    private void confirm(Call call) {
        try {
            Snapshot present = catalog.read();
            if (!present.disks().isEmpty()) {
                new ChangeFlow(call)
                        .confirm(Question.of(
                                "Replace the catalog, which has " + BackupCommand.contents(present) + "?", List.of()));
            }
        } catch (CatalogDamagedException e) {
            call.monitor().warn(e.finding());
        }
    }
}
