package musiclist.work.verify;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import musiclist.album.resolve.Stamp;
import musiclist.album.sidefiles.checksum.ChecksumKind;
import musiclist.audio.AudioReader;
import musiclist.base.report.Failure;
import musiclist.base.report.Monitor;
import musiclist.catalog.FileCheck;
import musiclist.catalog.TimeShift;
import musiclist.catalog.Verdict;
import musiclist.scan.FileExcerpt;
import musiclist.scan.walk.FileEntry;
import org.jspecify.annotations.Nullable;

/** Examines one file at a time, from any number of threads. A file that cannot be read is a result too. */
public final class Examiner {
    private final AudioReader reader;
    private final Task task;
    private final Clock clock;

    Examiner(AudioReader reader, Task task, Clock clock) {
        this.reader = reader;
        this.task = task;
        this.clock = clock;
    }

    /** A file that another process changes meanwhile, as by tagging it, is read a second time. */
    public Outcome examine(Item item, Monitor monitor) {
        Stamp stamp = null;
        try {
            for (int attempt = 0; attempt < 2; attempt++) {
                stamp = FileEntry.stampOf(item.path());
                if (item.fault() != null || stamp == null) {
                    return failed(item, stamp, requireNonNullElse(item.fault(), "it went away during the check"));
                }
                Outcome outcome = read(item, stamp, monitor);
                if (stamp.equals(FileEntry.stampOf(item.path()))) {
                    return outcome;
                }
            }
            return failed(item, stamp, "it changed while it was read");
        } catch (IOException e) {
            return failed(item, stamp, "cannot be read: " + Failure.reason(e));
        }
    }

    private Outcome read(Item item, Stamp stamp, Monitor monitor) throws IOException {
        Evidence evidence = new Evidence(item, stamp, reader, new Decoders(task.ffmpeg(), monitor), monitor);
        Judge judge = new Judge(item, evidence);
        FileCheck check =
                new FileCheck(item.key(), Verdict.UNCHECKED, "it was not verified again", clock.millis(), stamp);
        if (task.proves()) {
            Judge.Ruling ruling = judge.rule();
            check = new FileCheck(
                    item.key(),
                    ruling.verdict(),
                    ruling.detail(),
                    clock.millis(),
                    stamp,
                    false,
                    false,
                    FileExcerpt.hash(item.path()),
                    evidence.comparedWithCatalog().toExpect(ruling.verdict()));
        }
        check = withHistory(
                item, check, task.proves() && evidence.comparedWithCatalog().isOtherAudio());
        return new Outcome(check, false, sum(item, evidence), judge.adopted(), judge.asWav());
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
        FileCheck check = new FileCheck(
                item.key(), Verdict.UNCHECKED, why, clock.millis(), stamp, false, true, 0, item.expectedAudio());
        return new Outcome(withHistory(item, check, false), true, sum, List.of(), Map.of());
    }

    /** Only a proof or a change of the file ends an earlier finding, and then the result says so. */
    private FileCheck withHistory(Item item, FileCheck check, boolean replaced) {
        FileCheck earlier = item.earlier();
        if (earlier == null
                || earlier.verdict() != Verdict.CORRUPT
                || check.verdict().damage()) {
            return check;
        }
        if (check.verdict() == Verdict.UNCHECKED && !replaced && (check.unreadable() || isSameFile(earlier, check))) {
            return earlier;
        }
        return check.withVerdict(check.verdict(), check.detail() + "; it was " + earlier.dated(clock));
    }

    private static boolean isSameFile(FileCheck earlier, FileCheck now) {
        return !earlier.outdated()
                && earlier.stamp() != null
                && now.stamp() != null
                && TimeShift.explains(earlier.stamp(), now.stamp())
                && (earlier.excerpt() == now.excerpt() || earlier.excerpt() == 0 || now.excerpt() == 0);
    }
}
