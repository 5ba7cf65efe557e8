package musiclist.scan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import musiclist.catalog.FileCheck;
import musiclist.catalog.Listing;
import musiclist.catalog.Snapshot;
import musiclist.catalog.Verification;
import musiclist.resolve.AudioFile;
import musiclist.resolve.Layers;
import musiclist.scan.walk.FileEntry;
import musiclist.text.FileNames;
import org.jspecify.annotations.Nullable;

/** Keeps the results of verify true as their files change. */
public final class Verifications {
    private Verifications() {}

    /** Drops the results of files that have changed. Damage stays, marked as outdated, until verify has looked again. */
    public static Verification current(Collection<FileCheck> checks, Path folder, Collection<String> audio) {
        List<FileCheck> kept = new ArrayList<>();
        boolean reachable = Files.isDirectory(folder);
        for (FileCheck check : checks) {
            if (!reachable || !changed(check, folder)) {
                kept.add(check);
            } else if (check.verdict().damage()) {
                kept.add(
                        new FileCheck(check.key(), check.verdict(), check.detail(), check.time(), check.stamp(), true));
            }
        }
        return Verification.of(kept, audio);
    }

    /** Returns the results that an album keeps: its own, and those of the files that it has from other albums. */
    static @Nullable Verification carried(AlbumJob job, Layers layers, Snapshot catalog) {
        Verification own = job.before() == null ? null : catalog.verification(job.before());
        List<String> audio = layers.audio().stream().map(AudioFile::key).toList();
        List<FileCheck> checks = new ArrayList<>(own == null ? List.of() : own.files());
        String prefix = job.found().place().isEmpty() ? "" : job.found().place() + "/";
        for (Listing part : job.parts()) {
            Verification results = catalog.verification(part);
            for (FileCheck check : results == null ? List.<FileCheck>of() : results.files()) {
                String path = FileNames.join(part.place(), check.key());
                String key = path.startsWith(prefix) ? path.substring(prefix.length()) : null;
                if (key != null
                        && (check.stamp() == null
                                || audio.contains(key)
                                || layers.sideFiles().contains(key))) {
                    checks.add(new FileCheck(
                            key, check.verdict(), check.detail(), check.time(), check.stamp(), check.outdated()));
                }
            }
        }
        return own == null && checks.isEmpty() ? null : current(checks, job.folder(), audio);
    }

    private static boolean changed(FileCheck check, Path folder) {
        try {
            return !Objects.equals(check.stamp(), FileEntry.stampOf(FileNames.resolve(folder, check.key())));
        } catch (IOException | InvalidPathException e) {
            return false; // What cannot be looked at keeps what was known.
        }
    }
}
