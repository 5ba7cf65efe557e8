package musiclist.command;

import java.util.List;
import musiclist.base.report.Finished;
import musiclist.shell.Call;
import musiclist.shell.output.Column;
import musiclist.shell.output.Table;
import musiclist.shell.syntax.Option;

/** Asking before a change. A no is not a failure. */
public final class Questions {
    private Questions() {}

    /** Returns whether someone is there to ask, and has not said {@code --yes}. */
    public static boolean wanted(Call call) {
        return call.interactive() && !call.arguments().has(TargetOptions.YES);
    }

    /** Ends the command unless the answer is yes. */
    public static void confirm(Call call, String question) {
        if (!call.confirm(question)) {
            throw new Finished("Nothing was changed.");
        }
    }

    /** Where there are several places and a question is wanted, shows them and asks. */
    public static void confirmSeveral(Call call, List<String> places, String question) {
        if (places.size() > 1 && wanted(call)) {
            show(call, places);
            confirm(call, question);
        }
    }

    /** Returns whether what a question is about can go to standard output, and be seen there. */
    public static boolean showsOnOutput(Call call) {
        return call.out().isTerminal() && !call.arguments().has(Option.JSON);
    }

    public static void show(Call call, List<String> places) {
        if (showsOnOutput(call)) {
            Table table = new Table(Column.left("").shrinkingFromStart(1)).indented(2);
            places.forEach(table::row);
            call.out().table(table);
        } else {
            places.forEach(place -> call.monitor().note("  " + place));
        }
    }
}
