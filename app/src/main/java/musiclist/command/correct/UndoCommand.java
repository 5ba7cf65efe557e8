package musiclist.command.correct;

import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import musiclist.base.journal.Journal;
import musiclist.base.report.Failure;
import musiclist.base.report.Monitor;
import musiclist.base.report.UsageError;
import musiclist.base.text.Counts;
import musiclist.base.text.FileNames;
import musiclist.command.Cells;
import musiclist.command.ChangeFlow;
import musiclist.command.ChangePlan;
import musiclist.folder.ChangeRunner;
import musiclist.folder.transfer.TransferRunner;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.output.Column;
import musiclist.shell.output.JsonWriter;
import musiclist.shell.output.Output;
import musiclist.shell.output.Table;
import musiclist.shell.syntax.Arguments;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;

public final class UndoCommand implements Command {
    private static final Option LIST = Option.flag("list", "List the changes that can be taken back, newest first");
    private static final Option DISCARD =
            Option.flag("discard", "Keep the last change, so that the one before can be undone");

    private final ChangeRunner changes;
    private final TransferRunner transfers;
    private final Clock clock;

    public UndoCommand(ChangeRunner changes, TransferRunner transfers, Clock clock) {
        this.transfers = transfers;
        this.changes = changes;
        this.clock = clock;
    }

    @Override
    public String name() {
        return "undo";
    }

    @Override
    public Syntax syntax() {
        return Syntax.of("Take back the last change to your files")
                .option(LIST, ChangeFlow.DRY_RUN, DISCARD, Option.JSON)
                .detail(
                        "It works after a restart too, for the last 100 changes. It refuses if a file has changed since.")
                .example("undo", "put the files back as they were");
    }

    @Override
    public void run(Call call) {
        Arguments arguments = call.arguments();
        if (Stream.of(LIST, ChangeFlow.DRY_RUN, DISCARD).filter(arguments::has).count() > 1) {
            throw new UsageError("give only one of --list, --dry-run and --discard");
        }
        if (!arguments.has(LIST) && !arguments.has(ChangeFlow.DRY_RUN)) {
            changes.clearTemporaries(call.monitor());
        }
        List<Journal.Entry> history = changes.history();
        if (arguments.has(LIST)) {
            list(call, history);
        } else if (history.isEmpty()) {
            if (arguments.has(Option.JSON)) {
                printEntries(call.out().json(), history);
            }
            throw new Failure("there is nothing to undo");
        } else {
            new ChangeFlow(call).run(new UndoPlan(history.get(0), arguments.has(DISCARD), call.monitor()));
        }
    }

    private final class UndoPlan implements ChangePlan {
        private final boolean discard;
        private final Monitor monitor;

        /** Read again under the lock, since a change that was still running may have gained files. */
        private Journal.Entry last;

        UndoPlan(Journal.Entry last, boolean discard, Monitor monitor) {
            this.last = last;
            this.discard = discard;
            this.monitor = monitor;
        }

        @Override
        public boolean isEmpty() {
            return false;
        }

        @Override
        public void preview(Output out) {
            out.paragraph("Would take back: " + summary());
            last.files().forEach(file -> out.line("  " + FileNames.display(file)));
        }

        @Override
        public void write() {
            if (discard) {
                last = changes.discard(last, monitor);
            } else {
                last = last.moves() ? transfers.undo(last, monitor) : changes.undo(last, monitor);
            }
        }

        @Override
        public void report(Output out) {
            out.paragraph((discard ? "Kept for good: " : "Took back: ") + summary());
        }

        @Override
        public void printJson(JsonWriter json, boolean written) {
            printEntries(json, List.of(last));
        }

        private String summary() {
            return last.description()
                    + (last.moves() ? "" : " (" + Counts.of(last.files().size(), "file") + ")");
        }
    }

    private void list(Call call, List<Journal.Entry> entries) {
        if (call.arguments().has(Option.JSON)) {
            printEntries(call.out().json(), entries);
        } else if (entries.isEmpty()) {
            call.monitor().note("There is nothing to undo.");
        } else {
            Table table = new Table(
                    Column.left("When"),
                    Column.left("Change").shrinking(1),
                    Column.left("Files").shrinkingFromStart(1));
            entries.forEach(entry -> table.row(
                    Cells.time(entry.time().toEpochMilli(), clock),
                    entry.description(),
                    entry.files().size() == 1
                            ? FileNames.display(entry.files().get(0))
                            : Counts.of(entry.files().size(), "file")));
            call.out().table(table);
        }
    }

    private static void printEntries(JsonWriter json, List<Journal.Entry> entries) {
        json.beginArray();
        for (Journal.Entry entry : entries) {
            json.beginObject().field("time", entry.time()).field("description", entry.description());
            json.field("files", entry.files()).endObject();
        }
        json.endArray();
    }
}
