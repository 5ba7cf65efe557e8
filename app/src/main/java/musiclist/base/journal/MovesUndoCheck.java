package musiclist.base.journal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import musiclist.base.files.Attributes;
import musiclist.base.files.Digests;
import musiclist.base.files.FileTree;
import musiclist.base.files.MountedFolder;
import musiclist.base.journal.JournalStep.Copied;
import musiclist.base.journal.JournalStep.Group;
import musiclist.base.journal.JournalStep.MadeFolder;
import musiclist.base.journal.JournalStep.Removed;
import musiclist.base.journal.JournalStep.RemovedFolder;
import musiclist.base.journal.JournalStep.Renamed;
import musiclist.base.journal.JournalStep.Unpacked;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import org.jspecify.annotations.Nullable;

/** Refuses to undo {@link Moves} if a step could not be taken back. It changes nothing. */
final class MovesUndoCheck {
    private final StoredEntry entry;

    /** The steps that have been checked and were made, by each path that they changed and then by their position. */
    private final Map<Path, TreeMap<Integer, JournalStep>> later = new HashMap<>();

    /** Where the files that such steps have edited are now. */
    private final Set<Path> edited = new HashSet<>();

    private int position;

    MovesUndoCheck(StoredEntry entry) {
        this.entry = entry;
    }

    /** Returns the path that a step has made, changed or deleted. */
    static Path changedBy(JournalStep step) {
        if (step instanceof EditStep edit) {
            return edit.file();
        } else if (step instanceof MadeFolder made) {
            return made.path();
        } else if (step instanceof RemovedFolder removed) {
            return removed.path();
        } else if (step instanceof Renamed renamed) {
            return renamed.to();
        } else if (step instanceof Copied copied) {
            return copied.to();
        } else if (step instanceof Removed removed) {
            return removed.copy().from();
        }
        return ((Unpacked) step).to();
    }

    void run() {
        int last = entry.steps().size() - 1;
        for (position = last; position >= 0; position--) {
            JournalStep step = entry.steps().get(position).step();
            try {
                if (!(step instanceof Group) && (position < last || entry.sealed() || wasMade(step))) {
                    check(step);
                    remember(changedBy(step), step);
                }
            } catch (IOException e) {
                throw Undo.refusal(
                        entry,
                        e instanceof FileSystemException
                                ? FileNames.display(changedBy(step)) + ": " + Failure.reason(e)
                                : String.valueOf(e.getMessage()));
            }
        }
    }

    /** Returns whether an entry that was cut short has changed more than folders in its last group. */
    static boolean isHalfMade(StoredEntry entry) throws IOException {
        int last = entry.steps().size() - 1;
        for (int at = last; !(entry.steps().get(at).step() instanceof Group); at--) {
            JournalStep step = entry.steps().get(at).step();
            if (!(step instanceof MadeFolder) && (at < last || wasMade(step))) {
                return true;
            }
        }
        return false;
    }

    private static boolean wasMade(JournalStep step) throws IOException {
        Path path = changedBy(step);
        if (step instanceof EditStep edit) {
            return !Digests.of(path).equals(edit.before());
        }
        return FileTree.exists(path) != (step instanceof Removed || step instanceof RemovedFolder);
    }

    private void check(JournalStep step) throws IOException {
        if (step instanceof EditStep edit) {
            checkEdit(edit);
        } else if (step instanceof Renamed renamed) {
            requireThere(renamed.to());
            requireFree(renamed.from());
            remember(renamed.from(), step);
        } else if (step instanceof Removed removed) {
            requireThere(removed.copy().to());
            Path folder = requireFree(removed.copy().from());
            if (folder != null && !new MountedFolder(folder).mountPoint().equals(removed.mountPoint())) {
                throw new IOException("the disk of " + FileNames.display(folder) + " is not mounted");
            }
        } else if (step instanceof Copied || step instanceof Unpacked) {
            Path copy = requireThere(changedBy(step));
            if (!(step instanceof Copied copied && later.containsKey(copied.from()))) {
                SpareCopy.requireQuickly(step, copy, key -> edited.contains(FileTree.at(copy, key)));
            }
        }
    }

    private void checkEdit(EditStep edit) throws IOException {
        Path file = now(edit.file());
        if (file != null && edited.add(file)) {
            if (!Digests.of(file).equals(edit.after())) {
                throw new IOException(FileNames.display(file) + " has changed since");
            }
            Attributes.requireReplaceable(file);
        }
    }

    private Path requireThere(Path path) throws IOException {
        Path now = now(path);
        if (now == null || !FileTree.exists(now)) {
            throw new IOException(FileNames.display(now == null ? path : now) + " is gone, or its disk is offline");
        }
        return now;
    }

    /** Returns where the path's folder is now, or null if the undo will make it. */
    private @Nullable Path requireFree(Path path) throws IOException {
        Path now = now(path);
        // On a disk that ignores case, the old name still finds a file that has only been given another spelling.
        if (now != null && FileTree.exists(now) && !FileTree.existsInOtherCase(now)) {
            throw new IOException(FileNames.display(now) + " is in the way");
        }
        Path folder = now(requireNonNull(path.getParent()));
        if (folder != null && !Files.isDirectory(folder)) {
            throw new IOException("the folder " + FileNames.display(folder) + " is gone, or its disk is offline");
        }
        return folder;
    }

    private void remember(Path path, JournalStep step) {
        if (!(step instanceof EditStep)) {
            later.computeIfAbsent(path, unused -> new TreeMap<>()).put(position, step);
        }
    }

    /** Returns where the later steps have put what was at a path, or null if nothing was there or it was deleted. */
    private @Nullable Path now(Path then) {
        Path path = then;
        for (Map.Entry<Integer, JournalStep> next = next(path, position);
                next != null;
                next = next(path, next.getKey())) {
            if (next.getValue() instanceof Renamed renamed && path.startsWith(renamed.from())) {
                path = renamed.to().resolve(renamed.from().relativize(path));
            } else if (next.getValue() instanceof Removed removed) {
                path = removed.copy().to().resolve(removed.copy().from().relativize(path));
            } else {
                return null;
            }
        }
        return path;
    }

    /** Returns the first step after a position that changes a path or a folder around it. */
    private Map.@Nullable Entry<Integer, JournalStep> next(Path path, int after) {
        Map.Entry<Integer, JournalStep> first = null;
        for (Path around = path; around != null; around = around.getParent()) {
            TreeMap<Integer, JournalStep> steps = later.get(around);
            Map.Entry<Integer, JournalStep> step = steps == null ? null : steps.higherEntry(after);
            first = step != null && (first == null || step.getKey() < first.getKey()) ? step : first;
        }
        return first;
    }
}
