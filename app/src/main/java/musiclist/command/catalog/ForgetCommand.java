package musiclist.command.catalog;

import java.util.List;
import musiclist.base.text.Counts;
import musiclist.base.text.Texts;
import musiclist.catalog.Catalog;
import musiclist.catalog.CatalogWriter;
import musiclist.catalog.Disk;
import musiclist.command.ChangeFlow;
import musiclist.command.DiskArgument;
import musiclist.command.Question;
import musiclist.search.Library;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.output.JsonWriter;
import musiclist.shell.syntax.Argument;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;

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
                .argument(Argument.one("ROOT", "The disk's name or path").completing(DiskArgument.completion(catalog)))
                .option(ChangeFlow.YES, Option.JSON)
                .adviceOnWords(DiskArgument.WORD_ADVICE)
                .detail("On a terminal it asks before it forgets an offline disk, which no scan could bring back.")
                .example("forget \"Blue 2TB\"", "drop a disk that you gave away");
    }

    @Override
    public void run(Call call) {
        Library library = new Library(catalog.read());
        Disk disk = DiskArgument.find(call, library.catalog().disks());
        if (!library.online(disk)) {
            new ChangeFlow(call)
                    .confirm(Question.of(Texts.quoted(disk.name()) + " is offline. Forget what is on it?", List.of()));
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
}
