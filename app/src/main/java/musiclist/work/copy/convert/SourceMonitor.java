package musiclist.work.copy.convert;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import musiclist.base.report.ForwardingMonitor;
import musiclist.base.report.Monitor;
import musiclist.base.text.FileNames;

/** Joins the warnings about one source into one message, and calls the run's tick in place of each progress report. */
final class SourceMonitor extends ForwardingMonitor {
    private final Runnable tick;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> lost = new LinkedHashSet<>();

    SourceMonitor(Monitor run, Runnable tick) {
        super(run);
        this.tick = tick;
    }

    /** Notes a tag or picture that the conversion lacks. */
    void lost(String what) {
        lost.add(what);
    }

    void report(Path source) {
        if (!lost.isEmpty()) {
            warnings.add("converted without " + String.join(", ", lost));
        }
        if (!warnings.isEmpty()) {
            super.warn(FileNames.display(source) + ": " + String.join("; ", warnings) + ".");
        }
    }

    @Override
    public void warn(String text) {
        warnings.add(text);
    }

    @Override
    public void progress(String activity, long done, long total) {
        tick.run();
    }
}
