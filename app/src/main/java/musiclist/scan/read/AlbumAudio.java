package musiclist.scan.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import musiclist.album.resolve.AudioFile;
import musiclist.album.resolve.Layers;
import musiclist.album.resolve.Stamp;
import musiclist.audio.AudioReader;
import musiclist.audio.ReadResult;
import musiclist.base.parallel.Workers;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import musiclist.base.text.NaturalOrder;
import musiclist.scan.walk.FileEntry;
import org.jspecify.annotations.Nullable;

/** Reads one album's audio files. What has not changed, or cannot be reached, is taken from the old layers. */
final class AlbumAudio {
    private final AlbumJob job;
    private final AudioReader reader;
    private final Path folder;
    private final Map<String, AudioFile> oldAudio = new HashMap<>();
    private final boolean outdated;
    private final AtomicInteger filesRead = new AtomicInteger();
    private volatile boolean complete = true;

    AlbumAudio(AlbumJob job, AudioReader reader, Path folder, @Nullable Layers old) {
        this.job = job;
        this.reader = reader;
        this.folder = folder;
        outdated = old != null && old.readingVersion() < Layers.READING_VERSION;
        if (old != null) {
            old.audio().forEach(file -> oldAudio.put(file.key(), file));
        }
    }

    int filesRead() {
        return filesRead.get();
    }

    /** Returns whether every read succeeded. */
    boolean complete() {
        return complete;
    }

    /** Returns the files in the order of their keys. */
    List<AudioFile> read(Workers workers) {
        List<AudioFile> audio =
                new ArrayList<>(workers.request(job.found().audio(), file -> read(file, oldAudio.get(file.key()))));
        for (AudioFile file : oldAudio.values()) {
            if (job.found().isUnlisted(file.key())) {
                audio.add(file);
            }
        }
        audio.sort((a, b) -> NaturalOrder.compare(a.key(), b.key()));
        return audio;
    }

    private AudioFile read(FileEntry file, @Nullable AudioFile before) {
        AudioFile same = before != null && before.stamp().equals(file.stamp()) ? before : null;
        if (same != null && !mustReread(same)) {
            return same;
        }
        if (file.fault() != null) {
            return unread(file, before, file.fault());
        }
        try {
            ReadResult result = reader.read(
                    FileNames.resolve(folder, file.key()), file.stamp().size());
            filesRead.incrementAndGet();
            if (result.unrecognized() && same != null && same.stream() != null) {
                return same; // Its reader has been removed.
            }
            return new AudioFile(
                    file.key(), file.stamp(), result.stream(), result.tags(), result.cover(), result.problem());
        } catch (IOException e) {
            complete = false;
            return unread(file, before, "cannot be read: " + Failure.reason(e));
        }
    }

    private boolean mustReread(AudioFile file) {
        return outdated
                || job.reread() == AlbumJob.Reread.ALL
                || (job.reread() == AlbumJob.Reread.UNREADABLE && file.problem() != null);
    }

    /** Keeps what was known of a file, under a stamp that no file has. */
    private static AudioFile unread(FileEntry file, @Nullable AudioFile before, String why) {
        return before == null
                ? new AudioFile(file.key(), new Stamp(file.stamp().size(), 0, -1), null, List.of(), false, why)
                : new AudioFile(
                        file.key(),
                        new Stamp(before.stamp().size(), 0, -1),
                        before.stream(),
                        before.tags(),
                        before.cover(),
                        why);
    }
}
