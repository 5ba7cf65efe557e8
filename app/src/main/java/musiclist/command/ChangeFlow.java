package musiclist.command;

import java.util.List;
import musiclist.base.report.Failure;
import musiclist.base.report.Finished;
import musiclist.shell.Call;
import musiclist.shell.output.Column;
import musiclist.shell.output.Table;
import musiclist.shell.syntax.Option;

/**
 * Previews a {@link ChangePlan}, asks, writes and reports, as {@code --dry-run}, {@code --yes} and {@code --json} say.
 * A no is not a failure.
 */
public final class ChangeFlow {
    public static final Option YES = Option.flag("yes", "Do not ask");
    public static final Option DRY_RUN = Option.flag("dry-run", "Show the change and make none");

    private final Call call;
    private final boolean dryRun;
    private final boolean yes;
    private final boolean json;

    public ChangeFlow(Call call) {
        this.call = call;
        dryRun = call.arguments().has(DRY_RUN);
        yes = call.arguments().has(YES);
        json = call.arguments().has(Option.JSON);
    }

    public void run(ChangePlan plan) {
        runPart(plan);
        printJson(plan);
    }

    /** As {@link #run}, but prints no JSON. It is for a command that makes several changes and prints one array. */
    public void runPart(ChangePlan plan) {
        if (dryRun && !json && !plan.isEmpty()) {
            plan.preview(call.out());
        }
        Question question = writes(plan) && !yes ? plan.question().orElse(null) : null;
        if (question != null && call.interactive()) {
            introduce(question, plan);
        }
        plan.warn();
        if (question != null && call.interactive()) {
            requireYes(question);
        } else if (question != null && question.requiredTo() != null) {
            throw refusal(plan, "To " + question.requiredTo() + ", add --yes; --dry-run shows the change.");
        }
        if (writes(plan)) {
            write(plan);
        } else if (plan.isEmpty() && !json) {
            plan.reportUnchanged(call.out());
        }
    }

    /**
     * As {@link #runPart}, for a change that the user did not spell out. It is always previewed, and a no skips only this change.
     *
     * @return false after a no
     */
    public boolean propose(ChangePlan plan, Question question) {
        if (!json) {
            if (plan.isEmpty()) {
                plan.reportUnchanged(call.out());
            } else {
                plan.preview(call.out());
            }
            call.out().flush();
        }
        plan.warn();
        if (!writes(plan)) {
            return true;
        }
        if (!json && asks()) {
            repeatIfUnseen(question.subjects());
            if (!call.confirm(question.text())) {
                return false;
            }
        }
        write(plan);
        return true;
    }

    /** Prints the outcome if JSON is wanted. */
    public void printJson(ChangePlan plan) {
        if (json) {
            plan.printJson(call.out().json(), !dryRun);
        }
    }

    /** Prints the unwritten plan if JSON is wanted, and returns the failure to throw. The advice may be empty. */
    public Failure refusal(ChangePlan plan, String advice) {
        if (json) {
            plan.printJson(call.out().json(), false);
        }
        return new Failure("nothing was changed" + (advice.isEmpty() ? "" : ". " + advice));
    }

    /** Runs a check or a question that only matters if something will be written. */
    public void unlessDryRun(Runnable action) {
        if (!dryRun) {
            action.run();
        }
    }

    /** Asks before there is a plan, and ends the command after a no. */
    public void confirm(Question question) {
        if (asks()) {
            show(question.subjects());
            requireYes(question);
        }
    }

    /** Asks for something that {@code --yes} does not grant. Returns false if it was not asked. */
    public boolean permits(String question) {
        return asks() && !dryRun && !call.monitor().cancelled() && call.confirm(question);
    }

    /** Repeats lines on standard error if the user may not have seen standard output, since a question refers to them. */
    public void repeatIfUnseen(List<String> lines) {
        if (!outputIsSeen()) {
            call.out().flush();
            show(lines);
        }
    }

    private boolean writes(ChangePlan plan) {
        return !dryRun && !plan.isEmpty();
    }

    private boolean asks() {
        return call.interactive() && !yes;
    }

    private boolean outputIsSeen() {
        return call.out().isTerminal() && !json;
    }

    private void write(ChangePlan plan) {
        plan.write();
        if (!json) {
            plan.report(call.out());
        }
    }

    private void introduce(Question question, ChangePlan plan) {
        if (question.requiredTo() != null && outputIsSeen()) {
            plan.previewBriefly(call.out());
        } else {
            show(question.subjects());
        }
    }

    private void show(List<String> lines) {
        if (!outputIsSeen()) {
            lines.forEach(line -> call.monitor().note("  " + line));
        } else if (!lines.isEmpty()) {
            Table table = new Table(Column.left("").shrinkingFromStart(1)).indented(2);
            lines.forEach(table::row);
            call.out().table(table);
        }
    }

    private void requireYes(Question question) {
        if (!call.confirm(question.text())) {
            throw new Finished("Nothing was changed.");
        }
    }
}
