package musiclist.command.correct;

import java.time.Clock;
import java.time.LocalDate;
import musiclist.base.report.Failure;
import musiclist.base.report.UsageError;
import musiclist.base.text.Counts;
import musiclist.base.text.FileNames;
import musiclist.base.text.Texts;
import musiclist.catalog.Disk;
import musiclist.command.ChangeFlow;
import musiclist.command.DiskArgument;
import musiclist.command.TargetOptions;
import musiclist.command.TemplateOption;
import musiclist.folder.transfer.TransferRunner;
import musiclist.search.Library;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;
import musiclist.work.moving.MovePlan;
import musiclist.work.moving.MovePlanner;
import musiclist.work.moving.MoveRequest;
import musiclist.work.moving.TrackTemplate;

public final class MoveCommand implements Command {
    private static final Option TIDY = Option.flag("tidy", "Give each folder the standard name: date, Title [OPTION]");
    private static final Option NAME = TemplateOption.of("Rename the tracks, as in \"{number} {title}\"");

    private final TargetOptions targets;
    private final TransferRunner runner;
    private final Clock clock;

    public MoveCommand(TargetOptions targets, TransferRunner runner, Clock clock) {
        this.targets = targets;
        this.runner = runner;
        this.clock = clock;
    }

    @Override
    public String name() {
        return "move";
    }

    private Option to() {
        return DiskArgument.to(() -> targets.library().catalog());
    }

    @Override
    public Syntax syntax() {
        return targets.declare(Syntax.of("Move albums to another disk, or rename their folders or tracks")
                        .option(to(), TIDY, NAME))
                .detail(
                        "Checksum files, cue sheets and playlists follow the new names, and what only an old name said goes into album.ini. Nothing is overwritten, and \"undo\" takes the move back.")
                .detail(TemplateOption.HELP)
                .detail("An album that cannot move is named, the others move, and the exit status is 1.")
                .example("move --where date:1977 --to Shelf", "move a year's shows to another disk")
                .example(
                        "move --tidy --name \"{number} {title}\" --dry-run",
                        "show the standard names of the selected albums");
    }

    @Override
    public void run(Call call) {
        ChangeFlow flow = new ChangeFlow(call);
        flow.unlessDryRun(() -> runner.requireFinished(call.monitor()));
        Library library = targets.library();
        MoveRequest request = request(call, library);
        MovePlan plan =
                MovePlanner.plan(targets.albums(call, library), request, library, LocalDate.now(clock), call.monitor());
        MoveChange change = new MoveChange(description(request, call, plan), plan, runner, call);
        flow.unlessDryRun(change::check);
        flow.run(change);
        if (!plan.refusals().isEmpty()) {
            throw new Failure(Counts.of(plan.refusals().size(), "album") + " cannot be moved or renamed");
        }
    }

    private MoveRequest request(Call call, Library library) {
        TrackTemplate names =
                call.arguments().value(NAME).map(TrackTemplate::parse).orElse(null);
        Disk to = call.arguments()
                .value(to())
                .map(typed -> DiskArgument.target(call, typed, library))
                .orElse(null);
        if (to == null && names == null && !call.arguments().has(TIDY)) {
            throw new UsageError("say what to do: give --to ROOT, --tidy or --name TEMPLATE");
        }
        return new MoveRequest(to, call.arguments().has(TIDY), names);
    }

    private static String description(MoveRequest request, Call call, MovePlan plan) {
        String albums = plan.moves().size() == 1
                ? FileNames.display(FileNames.nameOf(plan.moves().get(0).from()))
                : Counts.of(plan.moves().size(), "album");
        return "move" + (request.to() == null ? "" : " --to " + request.to().name()) + (request.tidy() ? " --tidy" : "")
                + call.arguments()
                        .value(NAME)
                        .map(name -> " --name " + Texts.quoted(name))
                        .orElse("") + " (" + albums + ")";
    }
}
