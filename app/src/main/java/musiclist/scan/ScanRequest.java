package musiclist.scan;

import java.nio.file.Path;
import java.util.List;
import musiclist.base.parallel.Workers;
import musiclist.base.report.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * What to scan, and how.
 *
 * @param folders the roots named; none means all that are known
 * @param rebuild whether to reread every file
 * @param name what to call the disk
 * @param title the list's title
 * @param layout what each level of folders is, in place of what ml.ini says
 * @param prune whether to remove missing albums however many they are
 * @param verbose whether to name what is skipped and repeat every old warning
 * @param jobs how many files to read at once, or null to find the number for each root by measuring
 */
public record ScanRequest(
        List<Path> folders,
        boolean rebuild,
        @Nullable String name,
        @Nullable String title,
        @Nullable String layout,
        boolean prune,
        boolean verbose,
        @Nullable Integer jobs) {

    static ScanRequest of(Path folder) {
        return new ScanRequest(List.of(folder), false, null, null, null, false, false, null);
    }

    Workers newWorkers(Monitor monitor) {
        return jobs == null ? Workers.measured(monitor) : new Workers(jobs, monitor);
    }
}
