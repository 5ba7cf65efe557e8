package musiclist.command;

import musiclist.base.parallel.Workers;
import musiclist.base.report.UsageError;
import musiclist.shell.syntax.Arguments;
import musiclist.shell.syntax.Option;

/** The option that says how many files are read at once. */
public final class JobsOption {
    public static final Option OPTION =
            Option.value("jobs", "N", "Files read at once: 1 suits a spinning disk, 16 a network share");

    private static final int MOST = 256;

    private JobsOption() {}

    public static int of(Arguments arguments) {
        int jobs = arguments.number(OPTION).orElse(Workers.defaultJobs());
        if (jobs < 1 || jobs > MOST) {
            throw new UsageError("--jobs takes a number from 1 to " + MOST);
        }
        return jobs;
    }
}
