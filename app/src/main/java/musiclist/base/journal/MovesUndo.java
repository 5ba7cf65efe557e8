package musiclist.base.journal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import musiclist.base.files.AccessListSurvey;
import musiclist.base.files.AccessRights;
import musiclist.base.files.AtomicFile;
import musiclist.base.files.Confined;
import musiclist.base.files.Digests;
import musiclist.base.files.EmptyFolders;
import musiclist.base.files.FileTree;
import musiclist.base.files.Temporaries;
import musiclist.base.files.TreeCopy;
import musiclist.base.journal.JournalStep.Copied;
import musiclist.base.journal.JournalStep.Group;
import musiclist.base.journal.JournalStep.MadeFolder;
import musiclist.base.journal.JournalStep.Removed;
import musiclist.base.journal.JournalStep.RemovedFolder;
import musiclist.base.journal.JournalStep.Renamed;
import musiclist.base.journal.JournalStep.Unpacked;
import musiclist.base.report.Failure;
import musiclist.base.report.Monitor;
import musiclist.base.text.FileNames;

/**
 * Takes back the steps of {@link Moves}, last first, and drops each from the entry as it goes. So after a kill only the
 * entry's last step is in doubt, and the disk shows whether that one was made.
 */
final class MovesUndo {
    private final StoredEntry entry;
    private final Path journal;
    private final Consumer<Path> guard;
    private final Monitor monitor;
    private int remaining;

    MovesUndo(StoredEntry entry, Consumer<Path> guard, Monitor monitor) {
        this.entry = entry;
        this.guard = guard;
        this.monitor = monitor;
        journal = requireNonNull(entry.file().getParent());
        remaining = entry.steps().size();
    }

    void all(Journal.GroupListener listener) throws IOException {
        EntryWriter.unseal(entry.file());
        while (remaining > 0) {
            monitor.stopIfCancelled();
            monitor.progress(
                    "Taking back",
                    entry.steps().size() - remaining,
                    entry.steps().size());
            takeBackGroup(listener);
        }
    }

    /** Returns whether other groups remain. */
    boolean lastGroup() throws IOException {
        takeBackGroup(note -> () -> {});
        return remaining > 0;
    }

    private void takeBackGroup(Journal.GroupListener listener) throws IOException {
        int start = remaining - 1;
        while (!(entry.steps().get(start).step() instanceof Group)) {
            start--;
        }
        Runnable afterwards =
                listener.beforeUndo(((Group) entry.steps().get(start).step()).note());
        for (; remaining > start; remaining--) {
            StoredEntry.Stored stored = entry.steps().get(remaining - 1);
            if (remaining - 1 == start) {
                afterwards.run();
            } else {
                takeBack(stored);
            }
            EntryWriter.cut(entry.file(), stored.at());
        }
    }

    private void takeBack(StoredEntry.Stored stored) {
        JournalStep step = stored.step();
        Path path = MovesUndoCheck.changedBy(step);
        guard.accept(path);
        try {
            if (step instanceof EditStep edit) {
                restore(edit, stored);
            } else if (step instanceof MadeFolder) {
                removeFolder(path);
            } else if (step instanceof RemovedFolder removed && !Files.isDirectory(path)) {
                Files.createDirectory(path);
                if (!removed.permissions().isEmpty()) {
                    AccessRights.set(path, removed.permissions());
                }
            } else if (step instanceof Renamed renamed
                    && (FileTree.exists(renamed.to()) || !FileTree.exists(renamed.from()))) {
                FileTree.rename(renamed.to(), renamed.from());
            } else if (step instanceof Removed removed && !FileTree.exists(path)) {
                WorkFolders.beside(
                        journal,
                        path,
                        () -> TreeCopy.make(
                                removed.copy().to(), path, removed.copy().originals(), true, monitor));
            } else if (step instanceof Copied || step instanceof Unpacked) {
                removeCopy(step, path);
            }
        } catch (IOException e) {
            throw new Failure(
                    "cannot take back " + FileNames.display(path) + ": " + Failure.reason(e)
                            + ". Nothing is lost, and the next \"undo\" goes on from here.",
                    e);
        }
    }

    private void restore(EditStep edit, StoredEntry.Stored stored) throws IOException {
        Path real = Confined.require(edit.root(), edit.file());
        Temporaries.sweep(requireNonNull(real.getParent()));
        String content = Digests.of(real);
        if (content.equals(edit.after())) {
            try (FileWindow window = new FileWindow(entry.file())) {
                Undo.restore(
                        real,
                        List.of(new StoredEntry.StoredEdit(edit, stored.deltaAt(), stored.deltaLength())),
                        window,
                        new AccessListSurvey(List.of(real)));
            }
        } else if (!content.equals(edit.before())) {
            throw new IOException("it has changed since");
        }
    }

    /** A folder that has gained other content stays. */
    private static void removeFolder(Path folder) throws IOException {
        Temporaries.sweep(folder);
        if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS) && EmptyFolders.isEmpty(folder)) {
            AtomicFile.delete(folder);
        }
    }

    private void removeCopy(JournalStep step, Path copy) throws IOException {
        if (FileTree.exists(copy)) {
            SpareCopy.require(step, copy, monitor);
            delete(journal, copy);
        }
    }

    static void delete(Path journal, Path top) throws IOException {
        WorkFolders.beside(journal, top, () -> {
            FileTree.deleteAtOnce(top);
            return top;
        });
    }
}
