package musiclist.command.trade;

import musiclist.base.ffmpeg.Ffmpeg;
import musiclist.base.report.UsageError;
import musiclist.command.FilterOptions;
import musiclist.command.JobsOption;
import musiclist.command.TemplateOption;
import musiclist.command.WantList;
import musiclist.folder.destination.NameTemplate;
import musiclist.search.Filter;
import musiclist.search.Library;
import musiclist.search.query.Amounts;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.syntax.Arguments;
import musiclist.shell.syntax.Choices;
import musiclist.shell.syntax.Completion;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;
import musiclist.work.copy.AlbumCopier;
import musiclist.work.copy.CopyRequest;
import musiclist.work.copy.convert.OutputFormat;
import musiclist.work.copy.convert.OutputSettings;
import musiclist.work.copy.convert.Quality;
import org.jspecify.annotations.Nullable;

public final class CopyCommand implements Command {
    private static final Choices<OutputFormat> FORMATS = Choices.of(OutputFormat.class);
    private static final Option TO =
            Option.value("to", "DIR", "The folder to fill").completing(Completion.FOLDERS);
    private static final Option NAME = TemplateOption.of("Name the tracks anew, and copy nothing else");
    private static final Option AS =
            Option.value("as", "FORMAT", "Convert to mp3, opus, flac or wav").completing(FORMATS.completion());
    private static final Option QUALITY = Option.value(
                    "quality", "Q", "V0 to V9 or 320 for mp3, kbit/s for opus, 0 to 8 for flac")
            .completing(Completion.words(Quality.USUAL));
    private static final Option CD = Option.flag("cd", "Make 16/44.1 wav or flac, cut on sector boundaries");
    private static final Option FIT = Option.value("fit", "SIZE", "Take only the whole albums that fit, as in 29G");
    private static final Option KEEP_NAMES = Option.flag("keep-names", "Keep names that FAT or Windows would refuse");
    private static final Option DRY_RUN = Option.flag("dry-run", "List the files and copy none");
    private static final Option JOBS =
            Option.value("jobs", "N", "Files copied at once: 1 by default, or one for each core with --as");

    private final FilterOptions filters;
    private final AlbumCopier copier;

    public CopyCommand(FilterOptions filters, AlbumCopier copier) {
        this.filters = filters;
        this.copier = copier;
    }

    @Override
    public String name() {
        return "copy";
    }

    @Override
    public Syntax syntax() {
        return filters.declare(Syntax.of("Copy or convert albums for a trade or a player"))
                .option(
                        TO,
                        FilterOptions.TRADE,
                        NAME,
                        AS,
                        QUALITY,
                        CD,
                        FIT,
                        FilterOptions.sort(),
                        KEEP_NAMES,
                        DRY_RUN,
                        JOBS,
                        Option.JSON)
                .detail(
                        "Each copy is read back and compared. Nothing is overwritten, and the same command again goes on where it stopped.")
                .detail(TemplateOption.HELP)
                .example("copy date:1977 --trade --to /media/stick", "whole folders, for a trade")
                .example("copy --list wants.txt --trade --to /media/stick", "what a want list asks for")
                .example("copy --as opus --fit 29G --sort added:desc --to /media/player", "the newest albums that fit")
                .example("copy date:1977-05-08 --cd --to burn", "WAV files to burn without gaps")
                .example(
                        "copy --to car --name \"{artist}/{date} {album}/{number} {title}\"",
                        "only the tracks, named anew");
    }

    @Override
    public void run(Call call) {
        CopyRequest request = request(call);
        Library known = filters.library();
        Filter rest = filters.withoutList(call, call.arguments().words(), known);
        WantList wants =
                call.arguments().has(FilterOptions.LIST) ? WantList.read(call, known, rest, filters.clock()) : null;
        Filter filter = wants == null ? rest : wants.filter();
        // Only for its hints: the copy may run the filter twice, and they must appear once.
        filters.finder(call, filter, known);
        CopyReport report = new CopyReport(call, request, wants == null ? null : new CopyWants(wants, known));
        call.out().unpaged();
        boolean ended = false;
        try {
            copier.run(
                    request,
                    FilterOptions.chooser(call, filter),
                    Ffmpeg.find(call.environment()).orElse(null),
                    report,
                    call.monitor());
            ended = true;
        } finally {
            report.finish(ended);
        }
    }

    private static CopyRequest request(Call call) {
        Arguments arguments = call.arguments();
        String to = arguments
                .value(TO)
                .filter(folder -> !folder.isBlank())
                .orElseThrow(() -> new UsageError("say where to: copy QUERY --to DIR"));
        if (arguments.has(NAME) && arguments.has(KEEP_NAMES)) {
            throw new UsageError("--name gives new names, so it cannot go with --keep-names");
        }
        OutputSettings settings = settings(arguments);
        return new CopyRequest(
                call.path(to),
                arguments.value(NAME).map(NameTemplate::parse).orElse(null),
                settings,
                arguments.value(FIT).map(CopyCommand::size).orElse(0L),
                arguments.has(FilterOptions.TRADE),
                arguments.has(KEEP_NAMES),
                arguments.has(DRY_RUN),
                settings != null || arguments.has(JOBS) ? JobsOption.of(arguments) : 1);
    }

    private static @Nullable OutputSettings settings(Arguments arguments) {
        boolean cd = arguments.has(CD);
        OutputFormat format =
                arguments.value(AS).map(typed -> FORMATS.pick("--as", typed)).orElse(cd ? OutputFormat.WAV : null);
        if (format == null) {
            if (arguments.has(QUALITY)) {
                throw new UsageError("--quality needs a format: add --as mp3, opus or flac");
            }
            return null;
        }
        if (cd && !format.isLossless()) {
            throw new UsageError("--cd goes with --as wav or flac, since a CD is not burned from " + format
                    + " without gaps and losses");
        }
        return new OutputSettings(
                format,
                arguments
                        .value(QUALITY)
                        .map(typed -> Quality.parse(format, typed))
                        .orElse(null),
                cd);
    }

    private static long size(String typed) {
        long bytes = Amounts.bytes(typed);
        if (bytes <= 0) {
            throw new UsageError("--fit takes a size such as 700M or 29.5G, not \"" + typed + "\"");
        }
        return bytes;
    }
}
