package musiclist.scan;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import musiclist.base.report.Problem;
import musiclist.scan.read.AlbumJob;

/** Gives the warnings of albums in the order of their jobs, whichever album is read first. */
final class OrderedWarnings {
    private final ScanCounter counter;
    private final Deque<AlbumJob> waiting;
    private final IdentityHashMap<AlbumJob, List<Problem>> read = new IdentityHashMap<>();

    OrderedWarnings(List<AlbumJob> jobs, ScanCounter counter) {
        this.counter = counter;
        waiting = new ArrayDeque<>(jobs);
    }

    /** Takes every album that has been read, also one without problems. */
    void add(AlbumJob job, List<Problem> problems) {
        read.put(job, problems);
        while (!waiting.isEmpty() && read.containsKey(waiting.getFirst())) {
            warnOfFirst();
        }
    }

    /** Gives the warnings that wait for an album which will not be read any more. */
    void finish() {
        while (!read.isEmpty()) {
            warnOfFirst();
        }
    }

    private void warnOfFirst() {
        AlbumJob job = waiting.removeFirst();
        List<Problem> problems = read.remove(job);
        if (problems != null) {
            counter.warn(job.disk().pathOf(job.filing().location().folder()), problems);
        }
    }
}
