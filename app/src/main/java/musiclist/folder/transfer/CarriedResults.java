package musiclist.folder.transfer;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import musiclist.album.resolve.Stamp;
import musiclist.base.text.FileNames;
import musiclist.catalog.FileCheck;
import musiclist.catalog.KnownAudio;
import musiclist.scan.read.VerificationUpdates;
import musiclist.scan.walk.FileEntry;

/** The results of verify for files that are about to move. A result that held before holds for the moved file too. */
record CarriedResults(List<FileCheck> checks) {
    /** Marks the results of files that have changed since they were verified. */
    static CarriedResults before(List<FileCheck> checks, Path folder) {
        return new CarriedResults(checks.stream()
                .map(check -> VerificationUpdates.current(check, folder))
                .toList());
    }

    /** Returns the results under the new keys, with the stamps that the files have in their new folder. */
    List<FileCheck> after(UnaryOperator<String> newKey, Path folder) {
        Map<String, FileCheck> moved = new LinkedHashMap<>();
        for (FileCheck check : checks) {
            String key = newKey.apply(check.key());
            // A file may take the name of one that is missing.
            moved.merge(key, restamped(check.withKey(key), folder), (one, other) -> one.stamp() != null ? one : other);
        }
        return List.copyOf(moved.values());
    }

    private static FileCheck restamped(FileCheck check, Path folder) {
        if (check.outdated() || check.stamp() == null) {
            return check;
        }
        try {
            Stamp now = FileEntry.stampOf(FileNames.resolve(folder, check.key()));
            if (now == null) {
                return check.asOutdated();
            }
            KnownAudio audio = check.audio();
            return check.withStamp(now)
                    .withAudio(
                            audio != null && audio.stamp().equals(check.stamp())
                                    ? new KnownAudio(now, audio.stream(), audio.decoded(), audio.proven())
                                    : audio);
        } catch (IOException | InvalidPathException e) {
            return check.asOutdated();
        }
    }
}
