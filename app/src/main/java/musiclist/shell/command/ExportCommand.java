package musiclist.shell.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import musiclist.api.ListExporter;
import musiclist.catalog.Listing;
import musiclist.export.Export;
import musiclist.export.ListOptions;
import musiclist.library.Library;
import musiclist.library.TradeRule;
import musiclist.plugin.Plugins;
import musiclist.report.UsageError;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.syntax.Argument;
import musiclist.shell.syntax.Arguments;
import musiclist.shell.syntax.Completion;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;
import musiclist.text.Counts;

public final class ExportCommand implements Command {
    static final Option TRADE = Option.flag("trade", "Leave out what is not for trade");
    private static final Option OUTPUT =
            Option.value("output", "FILE", "Write to this file").completing(Completion.PATHS);
    private static final Option TRACKS = Option.flag("tracks", "List each album's tracks");
    private static final Option TITLE = Option.value("title", "TITLE", "The list's heading");

    private final Filters filters;
    private final Plugins plugins;

    public ExportCommand(Filters filters, Plugins plugins) {
        this.filters = filters;
        this.plugins = plugins;
    }

    @Override
    public String name() {
        return "export";
    }

    @Override
    public Syntax syntax() {
        Completion formats = Completion.computed((typed, earlier) -> new Formats(plugins).names());
        return filters.declare(Syntax.of("Write a list of the albums that match")
                        .argument(Argument.optional(
                                        "FORMAT", "One that \"plugins\" lists; --output can tell it by its extension")
                                .completing(formats)))
                .option(OUTPUT, TRADE, TRACKS, Filters.sort(), TITLE)
                .advice("json", "For JSON, name it as the format: export json")
                .lateOptions(() -> new Formats(plugins).options())
                .detail(
                        "--trade leaves out albums with NFT or HIDDEN, and those whose album.ini has a line that cannot be read.")
                .example("export text --without NFT", "a list to paste into an e-mail")
                .example("export --trade --output list.html", "a page to put online");
    }

    @Override
    public void run(Call call) throws IOException {
        Arguments arguments = call.arguments();
        Path output = arguments
                .value(OUTPUT)
                .filter(name -> !name.equals("-"))
                .map(call::path)
                .orElse(null);
        Formats.Choice choice = new Formats(plugins).choose(arguments.words(), output);
        ListExporter exporter = choice.exporter();
        if (output == null && call.out().isTerminal() && exporter.binary()) {
            throw new UsageError(exporter.name() + " is not for a terminal; give --output FILE");
        }
        Map<String, String> settings = Formats.settings(exporter, call);
        Library library = filters.library();
        List<Listing> albums = filters.albums(call, filters.filter(call, choice.query(), library), library);
        if (arguments.has(TRADE)) {
            albums = TradeRule.offered(albums, library, filters.clock(), call.monitor());
        }
        if (exporter.needsFiles() && !arguments.has(TRADE)) {
            noteOffline(albums, library, call);
        }
        ListOptions options = new ListOptions(
                arguments.value(TITLE).orElse(null),
                Filters.sorting(call).byArtist(),
                arguments.has(TRACKS),
                arguments.has(TRADE));
        Export export = new Export(exporter, library, albums, options, settings, call.monitor());
        if (output == null) {
            export.toStream(call.out().stream(), call.currentFolder());
        } else {
            export.toFile(output);
            call.monitor()
                    .note("Wrote " + Counts.of(albums.size(), "album") + " to "
                            + arguments.value(OUTPUT).orElseThrow() + ".");
        }
    }

    private static void noteOffline(List<Listing> albums, Library library, Call call) {
        long offline = albums.stream().filter(album -> !library.online(album)).count();
        if (offline > 0) {
            call.monitor()
                    .note("The list names the files of " + Counts.of(offline, "album")
                            + " on a disk that is offline. Add online:yes to leave them out.");
        }
    }
}
