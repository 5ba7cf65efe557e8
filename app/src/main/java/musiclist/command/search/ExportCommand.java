package musiclist.command.search;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import musiclist.api.ListExporter;
import musiclist.api.Track;
import musiclist.base.report.UsageError;
import musiclist.base.text.Counts;
import musiclist.catalog.CatalogAlbum;
import musiclist.command.FilterOptions;
import musiclist.folder.sharing.Offer;
import musiclist.folder.sharing.Rechecker;
import musiclist.plugin.Plugins;
import musiclist.search.Filter;
import musiclist.search.Library;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.syntax.Argument;
import musiclist.shell.syntax.Arguments;
import musiclist.shell.syntax.Completion;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;
import musiclist.work.export.Export;
import musiclist.work.export.ListFile;
import musiclist.work.export.ListOptions;

public final class ExportCommand implements Command {
    private static final Option OUTPUT =
            Option.value("output", "FILE", "Write to this file").completing(Completion.PATHS);
    private static final Option TRACKS = Option.flag("tracks", "List each album's tracks");
    private static final Option TITLE = Option.value("title", "TITLE", "The list's heading");

    private final FilterOptions filters;
    private final Rechecker rechecker;
    private final Plugins plugins;

    public ExportCommand(FilterOptions filters, Rechecker rechecker, Plugins plugins) {
        this.rechecker = rechecker;
        this.filters = filters;
        this.plugins = plugins;
    }

    @Override
    public String name() {
        return "export";
    }

    @Override
    public boolean onlyPrints() {
        return true;
    }

    @Override
    public Syntax syntax() {
        Completion formats = Completion.computed((typed, earlier) -> new ExportFormats(plugins).names());
        return filters.declareWithoutList(Syntax.of("Write a list of the albums that match")
                        .argument(Argument.optional(
                                        "FORMAT", "One that \"plugins\" lists; --output can tell it by its extension")
                                .completing(formats)))
                .option(OUTPUT, FilterOptions.TRADE, TRACKS, FilterOptions.sort(), TITLE)
                .advice("json", "For JSON, name it as the format: export json")
                .lateOptions(words -> new ExportFormats(plugins).options(words))
                .detail(
                        "--trade leaves out what has NFT or HIDDEN in its name, in that of a folder above it or in an ini file, and albums whose ini file cannot be read.")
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
        ExportFormats formats = new ExportFormats(plugins);
        if (!arguments.has(OUTPUT)) {
            formats.fileNameAmong(arguments.words())
                    .ifPresent(name ->
                            call.monitor().note("To write the file " + name + ", put --output before its name."));
        }
        ExportFormats.Choice choice = formats.choose(arguments.words(), output);
        ListExporter exporter = choice.exporter();
        if (output == null && call.out().isTerminal() && exporter.binary()) {
            throw new UsageError(exporter.name() + " is not for a terminal; give --output FILE");
        }
        Map<String, String> settings = ExportFormats.settings(exporter, call);
        Library library = filters.library();
        Filter filter = ExportFormats.hasOwn(exporter, FilterOptions.LIST)
                ? filters.withoutList(call, choice.query(), library)
                : filters.filter(call, choice.query(), library);
        ListFile file = output == null ? null : new ListFile(output, library);
        boolean unique = arguments.has(UniqueOption.FLAG) && !ExportFormats.hasOwn(exporter, UniqueOption.FLAG);
        Content content = content(call, filter, library, unique);
        if (exporter.needsFiles() && !arguments.has(FilterOptions.TRADE)) {
            noteOffline(content.albums(), library, call);
        }
        Export export = new Export(
                exporter,
                content.library(),
                content.albums(),
                content.tracksOf(),
                options(call),
                settings,
                call.monitor());
        if (file == null) {
            export.toStream(call.out().stream(), call.currentFolder());
        } else {
            export.toFile(file);
            call.monitor()
                    .note("Wrote " + Counts.of(content.albums().size(), "album") + " to "
                            + arguments.value(OUTPUT).orElseThrow() + ".");
        }
    }

    private record Content(Library library, List<CatalogAlbum> albums, Function<CatalogAlbum, List<Track>> tracksOf) {}

    private Content content(Call call, Filter filter, Library library, boolean unique) {
        List<CatalogAlbum> albums = filters.albums(call, filter, library);
        UniqueOption copies = new UniqueOption(filters.clock(), call.monitor());
        if (!call.arguments().has(FilterOptions.TRADE)) {
            return new Content(library, unique ? copies.keep(library, albums) : albums, library::tracks);
        }
        Offer offer = Offer.of(library, albums, rechecker, filters.clock(), call.monitor());
        List<CatalogAlbum> matching = offer.rechecked().stillChosen(albums, FilterOptions.chooser(call, filter));
        List<CatalogAlbum> chosen = unique ? copies.keepStrictest(offer, matching) : matching;
        offer.noteWithheld(chosen, call.monitor());
        return new Content(
                offer.rechecked().library(),
                chosen.stream()
                        .filter(album -> !offer.withholds(album))
                        .map(offer::shown)
                        .toList(),
                album -> offer.part(album).tracks());
    }

    private static ListOptions options(Call call) {
        Arguments arguments = call.arguments();
        return new ListOptions(
                arguments.value(TITLE).orElse(null),
                FilterOptions.sorting(call).byArtist(),
                arguments.has(TRACKS),
                arguments.has(FilterOptions.TRADE));
    }

    private static void noteOffline(List<CatalogAlbum> albums, Library library, Call call) {
        long offline = albums.stream().filter(album -> !library.online(album)).count();
        if (offline > 0) {
            call.monitor()
                    .note("The list names the files of " + Counts.of(offline, "album")
                            + " on a disk that is offline. Add online:yes to leave them out.");
        }
    }
}
