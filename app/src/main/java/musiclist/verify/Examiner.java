package musiclist.verify;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import musiclist.audio.AudioReader;
import musiclist.catalog.FileCheck;
import musiclist.catalog.Verdict;
import musiclist.report.Failure;
import musiclist.report.Monitor;
import musiclist.resolve.Stamp;
import musiclist.scan.walk.FileEntry;
import musiclist.sheets.ChecksumKind;
import org.jspecify.annotations.Nullable;

/** Examines one file at a time, from any number of threads. A file that cannot be read is a result too. */
final class Examiner {
    private final AudioReader reader;
    private final Task task;
    private final Clock clock;

    Examiner(AudioReader reader, Task task, Clock clock) {
        this.reader = reader;
        this.task = task;
        this.clock = clock;
    }

    Outcome examine(Item item, Monitor monitor) {
        Stamp stamp = null;
        try {
            stamp = FileEntry.stampOf(item.path());
            if (item.fault() != null || stamp == null) {
                return failed(item, stamp, requireNonNullElse(item.fault(), "it went away during the check"));
            }
            Evidence evidence = new Evidence(item, stamp, reader, new Decoders(task.ffmpeg(), monitor), monitor);
            Judge judge = new Judge(item, evidence);
            Judge.Ruling ruling =
                    task.proves() ? judge.rule() : new Judge.Ruling(Verdict.UNCHECKED, "it was not verified again");
            Sum sum = sum(item, evidence);
            if (!stamp.equals(FileEntry.stampOf(item.path()))) {
                return failed(item, stamp, "it changed while it was read");
            }
            return new Outcome(withHistory(item, ruling, stamp), false, sum, judge.adopted(), judge.asWav());
        } catch (IOException e) {
            return failed(item, stamp, "cannot be read: " + Failure.reason(e));
        }
    }

    private @Nullable Sum sum(Item item, Evidence evidence) throws IOException {
        ChecksumKind kind = task.sums();
        if (kind == null || !item.audio()) {
            return null;
        }
        String hash = evidence.hash(kind);
        if (hash != null) {
            return new Sum.Taken(item.key(), hash);
        }
        if (evidence.lossy()) {
            return new Sum.Lossy(item.key());
        }
        Audio audio = evidence.audio();
        return new Sum.Failed(
                item.key(), audio instanceof Audio.Damaged damaged ? damaged.why() : ((Audio.Opaque) audio).why());
    }

    private Outcome failed(Item item, @Nullable Stamp stamp, String why) {
        Sum sum = task.sums() == null || !item.audio() ? null : new Sum.Failed(item.key(), why);
        return new Outcome(
                withHistory(item, new Judge.Ruling(Verdict.UNCHECKED, why), stamp), true, sum, List.of(), Map.of());
    }

    /** Only a proof or a change of the file ends an earlier finding, and then the result says so. */
    private FileCheck withHistory(Item item, Judge.Ruling ruling, @Nullable Stamp stamp) {
        FileCheck earlier = item.earlier();
        String detail = ruling.detail();
        if (earlier != null
                && earlier.verdict() == Verdict.CORRUPT
                && !ruling.verdict().damage()) {
            if (ruling.verdict() == Verdict.UNCHECKED && (stamp == null || stamp.equals(earlier.stamp()))) {
                return earlier;
            }
            detail += "; it was " + earlier.dated(clock);
        }
        return new FileCheck(item.key(), ruling.verdict(), detail, clock.millis(), stamp);
    }
}
