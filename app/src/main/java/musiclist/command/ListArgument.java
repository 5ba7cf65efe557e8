package musiclist.command;

import musiclist.base.dates.DateReader;
import musiclist.shell.Call;
import musiclist.work.trade.theirs.ListHints;
import musiclist.work.trade.theirs.TheirList;

/** The list of albums that a word of the command line names. */
public final class ListArgument {
    private ListArgument() {}

    /** Reads the file, or standard input for "-". */
    public static TheirList read(Call call, String typed, ListHints hints, DateReader dates) {
        return typed.equals("-")
                ? TheirList.readStandardInput(call.standardInput(), hints, dates, call.monitor())
                : TheirList.read(call.path(typed), hints, dates, call.monitor());
    }
}
