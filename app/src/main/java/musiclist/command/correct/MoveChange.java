package musiclist.command.correct;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import musiclist.base.text.Counts;
import musiclist.base.text.FileNames;
import musiclist.command.ChangePlan;
import musiclist.command.Question;
import musiclist.folder.transfer.AlbumTransfer;
import musiclist.folder.transfer.TransferRunner;
import musiclist.shell.Call;
import musiclist.shell.output.JsonWriter;
import musiclist.shell.output.Output;
import musiclist.shell.output.Style;
import musiclist.shell.syntax.Option;
import musiclist.work.moving.AlbumMove;
import musiclist.work.moving.MovePlan;

/** Shows, makes and reports a move. It knows which albums have arrived, so its JSON is true after a failure too. */
final class MoveChange implements ChangePlan {
    private static final int LINES_SHOWN = 40;

    private final String description;
    private final MovePlan plan;
    private final TransferRunner runner;
    private final Call call;
    private final Set<AlbumTransfer> done = Collections.newSetFromMap(new IdentityHashMap<>());

    MoveChange(String description, MovePlan plan, TransferRunner runner, Call call) {
        this.description = description;
        this.plan = plan;
        this.runner = runner;
        this.call = call;
    }

    /** Throws a failure if a disk is offline, read-only or too full. */
    void check() {
        if (!isEmpty()) {
            withJsonOnFailure(() -> runner.check(plan.transfers()));
        }
    }

    @Override
    public boolean isEmpty() {
        return plan.moves().isEmpty();
    }

    @Override
    public void preview(Output out) {
        show(out, Integer.MAX_VALUE);
    }

    @Override
    public void previewBriefly(Output out) {
        show(out, LINES_SHOWN);
    }

    @Override
    public void warn() {
        plan.warnings().forEach(call.monitor()::warn);
        plan.refusals()
                .forEach(refusal -> call.monitor()
                        .warn(FileNames.display(refusal.from()) + " stays as it is: " + refusal.reason()));
    }

    @Override
    public Optional<Question> question() {
        List<String> lines = plan.moves().stream()
                .map(move ->
                        FileNames.display(move.from()) + (move.stays() ? "" : " -> " + FileNames.display(move.path())))
                .toList();
        return Optional.of(Question.required(
                (onlyRenamesFiles() ? "rename the files of " : onlyRenamesFolders() ? "rename " : "move ") + albums(),
                lines));
    }

    @Override
    public void write() {
        withJsonOnFailure(() -> runner.run(description, plan.transfers(), done::add, call.monitor()));
    }

    private void withJsonOnFailure(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException e) {
            if (call.arguments().has(Option.JSON)) {
                printJson(call.out().json(), true);
            } else if (!done.isEmpty()) {
                call.out().line("Moved " + done.size() + " of " + albums() + ".");
            }
            throw e;
        }
    }

    @Override
    public void report(Output out) {
        if (onlyRenamesFiles()) {
            out.line("Renamed the files of " + albums() + ".");
        } else if (onlyRenamesFolders()) {
            out.line("Renamed " + albums() + ".");
        } else {
            out.paragraph("Moved " + albums()
                    + (plan.moves().size() == 1
                            ? " to " + FileNames.display(plan.moves().get(0).path())
                            : "."));
        }
    }

    @Override
    public void reportUnchanged(Output out) {
        if (plan.refusals().isEmpty()) {
            ChangePlan.super.reportUnchanged(out);
        }
    }

    @Override
    public void printJson(JsonWriter json, boolean written) {
        json.beginArray();
        for (AlbumMove move : plan.moves()) {
            json.beginObject()
                    .field("from", move.from())
                    .field("path", move.path())
                    .field("written", done.contains(move.transfer()))
                    .field("lines", details(move))
                    .field("problem", (String) null)
                    .endObject();
        }
        for (MovePlan.Refusal refusal : plan.refusals()) {
            json.beginObject()
                    .field("from", refusal.from())
                    .field("path", refusal.from())
                    .field("written", false)
                    .field("lines", List.<String>of())
                    .field("problem", refusal.reason())
                    .endObject();
        }
        json.endArray();
    }

    private void show(Output out, int most) {
        int lines = 0;
        int shown = 0;
        for (; shown < plan.moves().size() && lines < most; shown++) {
            AlbumMove move = plan.moves().get(shown);
            out.line(Style.BOLD, FileNames.display(move.from()));
            if (!move.stays()) {
                out.paragraph("  -> "
                        + (isBeside(move)
                                ? FileNames.display(FileNames.nameOf(move.path()))
                                : FileNames.display(move.path())));
            }
            List<String> details = details(move);
            details.forEach(line -> out.paragraph("  " + line));
            lines += details.size() + 2;
        }
        if (shown < plan.moves().size()) {
            out.line("and " + (plan.moves().size() - shown) + " more, which --dry-run shows");
        }
        out.flush();
    }

    private static List<String> details(AlbumMove move) {
        List<String> lines = new ArrayList<>();
        move.transfer().renames().forEach((old, key) -> lines.add(FileNames.display(old + " -> " + key)));
        Path folder = move.transfer().target();
        move.transfer()
                .edits()
                .forEach(edit -> lines.add("write "
                        + (edit.file().startsWith(folder)
                                ? FileNames.display(FileNames.below(folder, edit.file()))
                                : FileNames.display(edit.file()))));
        return lines;
    }

    private boolean onlyRenamesFiles() {
        return plan.moves().stream().allMatch(AlbumMove::stays);
    }

    private boolean onlyRenamesFolders() {
        return plan.moves().stream().allMatch(MoveChange::isBeside);
    }

    private static boolean isBeside(AlbumMove move) {
        return Objects.equals(move.path().getParent(), move.from().getParent());
    }

    private String albums() {
        return Counts.of(plan.moves().size(), "album");
    }
}
