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
import musiclist.catalog.Verification;
import musiclist.scan.walk.FileEntry;
import musiclist.text.FileNames;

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

    private static boolean changed(FileCheck check, Path folder) {
        try {
            return !Objects.equals(check.stamp(), FileEntry.stampOf(FileNames.resolve(folder, check.key())));
        } catch (IOException | InvalidPathException e) {
            return false; // What cannot be looked at keeps what was known.
        }
    }
}
