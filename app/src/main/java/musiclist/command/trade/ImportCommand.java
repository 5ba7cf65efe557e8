package musiclist.command.trade;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import musiclist.api.Artist;
import musiclist.base.report.Failure;
import musiclist.base.report.UsageError;
import musiclist.base.text.Texts;
import musiclist.catalog.Catalog;
import musiclist.command.ChangeFlow;
import musiclist.command.DiskArgument;
import musiclist.command.JobsOption;
import musiclist.command.SplitPath;
import musiclist.folder.outside.OutsideReader;
import musiclist.folder.transfer.TransferRunner;
import musiclist.search.Library;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.syntax.Argument;
import musiclist.shell.syntax.Arguments;
import musiclist.shell.syntax.Completion;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;
import musiclist.work.importing.Arrival;
import musiclist.work.importing.ImportPlanner;
import musiclist.work.importing.ImportRequest;
import musiclist.work.verify.Verifier;

public final class ImportCommand implements Command {

    private static final Option MOVE = Option.flag("move", "Remove each imported folder from where it was");
    private static final Option TIDY = Option.flag("tidy", "Give each folder the standard name: date, Title [OPTION]");
    private static final Option ARTIST = Option.value("artist", "NAME", "File all of it under this artist");

    private final Catalog catalog;
    private final OutsideReader reader;
    private final Verifier verifier;
    private final TransferRunner runner;
    private final Clock clock;

    public ImportCommand(Catalog catalog, OutsideReader reader, Verifier verifier, TransferRunner runner, Clock clock) {
        this.catalog = catalog;
        this.reader = reader;
        this.verifier = verifier;
        this.runner = runner;
        this.clock = clock;
    }

    @Override
    public String name() {
        return "import";
    }

    @Override
    public Syntax syntax() {
        return Syntax.of("Check downloads and file them under their artists")
                .argument(Argument.oneOrMore(
                                "PATH", "A show's folder, a zip, 7z or tar archive, an audio file, or a folder of them")
                        .completing(Completion.PATHS))
                .option(
                        to(),
                        MOVE,
                        TIDY,
                        ARTIST.completing(
                                Completion.computed((typed, earlier) -> artists(new Library(catalog.read())))),
                        JobsOption.OPTION,
                        ChangeFlow.YES,
                        ChangeFlow.DRY_RUN,
                        Option.JSON)
                .detail(
                        "For each show it says what it is, whether it is intact, what you have of that night, and where it goes. Nothing is overwritten, an archive is never removed, and one undo takes back the whole run.")
                .detail(
                        "A recording that you have is left out. So is a show that is damaged, whose artist is unknown or whose place is taken, and then the exit status is 1.")
                .example("import ~/Downloads --to ~/Music --dry-run", "see what is new")
                .example("import ~/Downloads --to ~/Music --move --tidy", "file it all under standard names")
                .example("import tape.zip --to Shelf --artist \"Glass Ferry\"", "a show that does not name its artist");
    }

    @Override
    public void run(Call call) {
        Library mine = new Library(catalog.read());
        ImportRequest request = request(call, mine);
        SplitPath.refuse(call);
        LocalDate today = LocalDate.now(clock);
        ImportPlanner.Result planned = new ImportPlanner(
                        request, reader, mine, new ImportExaminer(call, mine, verifier, today), today, call.monitor())
                .plan();
        if (planned.arrivals().isEmpty()) {
            throw new Failure(String.join("\n", planned.problems()));
        }
        planned.problems().forEach(call.monitor()::warn);
        List<Arrival> arrivals = withoutRefused(planned.arrivals());
        if (!planned.problems().isEmpty()
                || !arrivals.stream().allMatch(arrival -> arrival.status().succeeded())) {
            call.markFailed();
        }
        ImportPlan plan = new ImportPlan(call, request, mine, arrivals, runner);
        ChangeFlow flow = new ChangeFlow(call);
        try {
            runner.check(plan.transfers());
        } catch (Failure e) {
            if (!call.arguments().has(Option.JSON)) {
                plan.preview(call.out());
            }
            flow.printJson(plan);
            throw e;
        }
        flow.run(plan);
    }

    /** Leaves out each show that cannot be transferred even alone. If none can, the fault is the run's. */
    private List<Arrival> withoutRefused(List<Arrival> arrivals) {
        List<Arrival> checked = arrivals.stream().map(this::checked).toList();
        return checked.stream().anyMatch(arrival -> arrival.transfer() != null) ? checked : arrivals;
    }

    private Arrival checked(Arrival arrival) {
        try {
            runner.check(Stream.ofNullable(arrival.transfer()).toList());
            return arrival;
        } catch (Failure e) {
            return arrival.refused(requireNonNull(e.getMessage()).replace(" Nothing was changed.", ""));
        }
    }

    private Option to() {
        return DiskArgument.to(catalog::read);
    }

    private ImportRequest request(Call call, Library mine) {
        Arguments arguments = call.arguments();
        String to = arguments
                .value(to())
                .filter(root -> !root.isBlank())
                .orElseThrow(() -> new UsageError("say where to: import PATH --to ROOT. "
                        + DiskArgument.listed(mine.catalog().disks()) + " To add a folder where it lies, use scan."));
        String artist = arguments.value(ARTIST).map(Texts::line).orElse(null);
        if (arguments.has(ARTIST) && artist == null) {
            throw new UsageError("--artist needs a name");
        }
        if (arguments.words().contains("")) {
            throw new UsageError("a PATH cannot be empty");
        }
        return new ImportRequest(
                arguments.words().stream().map(call::path).toList(),
                DiskArgument.target(call, to, mine),
                arguments.has(MOVE),
                arguments.has(TIDY),
                artist);
    }

    static List<String> artists(Library library) {
        return library.artists().all().stream().map(Artist::name).distinct().toList();
    }
}
