package musiclist.command.search;

import java.nio.file.Path;
import java.util.List;
import musiclist.base.report.Failure;
import musiclist.base.report.Finished;
import musiclist.base.text.FileNames;
import musiclist.command.ChangeFlow;
import musiclist.command.FilterOptions;
import musiclist.search.Library;
import musiclist.search.Row;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;
import musiclist.work.play.FoldersToShow;

/** Shows albums' folders in the desktop's file manager. */
public final class OpenCommand implements Command {
    private static final int MOST_UNASKED = 3;
    private static final Option DRY_RUN = Option.flag("dry-run", "Print the folders and open none");

    private final FilterOptions filters;

    public OpenCommand(FilterOptions filters) {
        this.filters = filters;
    }

    @Override
    public String name() {
        return "open";
    }

    @Override
    public Syntax syntax() {
        return new HandoverOptions(filters)
                .declare("Show an album's folder in the file manager")
                .option(ChangeFlow.YES, DRY_RUN, Option.JSON)
                .detail("More than " + MOST_UNASKED + " folders are opened only after a yes or with --yes.")
                .example("open 2", "the second row of the last table");
    }

    @Override
    public void run(Call call) {
        HandoverOptions options = new HandoverOptions(filters);
        Library library = filters.library();
        List<Row> rows = options.rows(call, library, false);
        FoldersToShow found = FoldersToShow.of(library, options.copies(call, library, rows), rows);
        HandoverOptions.explain(call, found.results());
        boolean dryRun = call.arguments().has(DRY_RUN);
        if (!dryRun
                && found.folders().size() > MOST_UNASKED
                && !call.arguments().has(ChangeFlow.YES)) {
            ask(call, found.folders().size());
        }
        for (Path folder : found.folders()) {
            call.monitor().stopIfCancelled();
            if (!dryRun) {
                call.desktop().show(folder);
            }
            if (!call.arguments().has(Option.JSON)) {
                call.out().line((dryRun ? "" : "Opened ") + FileNames.display(folder));
            }
        }
        HandoverOptions.printJson(call, library, found.results());
    }

    private static void ask(Call call, int count) {
        if (!call.interactive()) {
            throw new Failure("nothing was opened. To open " + count + " folders, add --yes; --dry-run lists them.");
        }
        if (!call.confirm("Open " + count + " folders, each in its own window?")) {
            throw new Finished("Nothing was opened.");
        }
    }
}
