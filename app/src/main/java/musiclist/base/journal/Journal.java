package musiclist.base.journal;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import musiclist.base.files.AtomicFile;
import musiclist.base.report.Failure;
import musiclist.base.report.Monitor;
import musiclist.base.text.FileNames;

/**
 * Changes the user's files so that the change can be taken back, also after a restart. Each step is on the disk before
 * its file is touched. The caller of a change or an undo must hold the catalog's writer lock. Errors are
 * {@link Failure}s.
 */
public final class Journal {
    private final JournalFolder folder;
    private final Clock clock;

    /**
     * One change.
     *
     * @param files its files and folders as they were named, made absolute
     * @param moves whether it was made by {@link Moves}
     * @param otherPaths the places that moved files came from, and the folders that were made for them
     */
    public record Entry(Instant time, String description, List<Path> files, boolean moves, List<Path> otherPaths) {}

    /** Told of each group of {@link Moves} that is taken back. */
    public interface GroupListener {
        /** Is called before the group's files are touched, and returns what to run once they are back. */
        Runnable beforeUndo(byte[] note);
    }

    public Journal(Path folder, Clock clock) {
        this.folder = new JournalFolder(folder.toAbsolutePath());
        this.clock = clock;
    }

    /**
     * Starts a change to these files. One {@link #undo} takes it back, even if it was not finished.
     *
     * @param guard called just before a file is touched; it throws a {@link Failure} to prevent that
     */
    public Change begin(String description, List<Path> files, Consumer<Path> guard) {
        clearTemporaries();
        Change change = new Change(folder, clock, description, guard);
        change.announce(files);
        return change;
    }

    /** Starts a change that moves and copies files and folders. The guard is as for {@link #begin}. */
    public Moves beginMoves(String description, Consumer<Path> guard) {
        clearTemporaries();
        try {
            folder.create();
        } catch (IOException e) {
            throw Failure.of("record the change in " + FileNames.display(folder.path()), e);
        }
        return new Moves(new Change(folder, clock, description, guard), folder.path(), guard);
    }

    /** Removes the temporary files that killed changes left, and returns how many. It needs no lock. */
    public int clearTemporaries() {
        return WorkFolders.clearAll(folder.path());
    }

    /** Returns the changes that can be taken back, newest first. A damaged entry says so and has no files. */
    public List<Entry> list() {
        return folder.entries().stream().flatMap(file -> summary(file).stream()).toList();
    }

    public Optional<Entry> last() {
        return lastFile().flatMap(Journal::summary);
    }

    /** Returns the description of the last change if it is one of {@link Moves} that stopped within a group. */
    public Optional<String> halfMade() {
        try {
            Path file = lastFile().orElse(null);
            StoredEntry entry = file == null ? null : StoredEntry.read(file).orElse(null);
            return entry != null && entry.hasMoves() && !entry.sealed() && MovesUndoCheck.isHalfMade(entry)
                    ? Optional.of(entry.description())
                    : Optional.empty();
        } catch (IOException e) {
            // A damaged entry cannot be undone, so it must not keep other changes from being made.
            return Optional.empty();
        }
    }

    /** Returns the last change, which must still be the one that the caller saw in the {@link #list}. */
    public Entry requireLast(Entry seen) {
        return last().filter(last ->
                        last.time().equals(seen.time()) && last.description().equals(seen.description()))
                .orElseThrow(
                        () -> new Failure("another ml has just made or taken back a change, so nothing was changed."
                                + " \"undo --list\" shows which is the last now."));
    }

    /**
     * Takes back the last change, which is one of edits, or refuses before it touches any file.
     *
     * @param guard as for {@link #begin}
     */
    public Entry undo(Consumer<Path> guard) {
        return undoLast(entry -> new Undo(entry, guard).run());
    }

    /**
     * As {@link #undo}, for a change that was made by {@link Moves}.
     *
     * @param accepted runs once the checks have passed, before the first file is touched
     */
    public Entry undoMoves(Consumer<Path> guard, Runnable accepted, GroupListener listener, Monitor monitor) {
        return undoLast(entry -> {
            new MovesUndoCheck(entry).run();
            accepted.run();
            new MovesUndo(entry, guard, monitor).all(listener);
        });
    }

    private interface Undoing {
        void run(StoredEntry entry) throws IOException;
    }

    private Entry undoLast(Undoing undoing) {
        folder.clearTemporariesOfLastEntry();
        Path file = lastFile().orElseThrow(() -> new Failure("nothing to undo"));
        try {
            StoredEntry entry = StoredEntry.read(file).orElseThrow();
            undoing.run(entry);
            AtomicFile.delete(file);
            return entry.summary();
        } catch (StoredEntry.Damaged e) {
            throw new Failure(
                    "cannot undo the change in " + FileNames.display(file) + ": " + e.getMessage()
                            + Undo.DISCARD_ADVICE,
                    e);
        } catch (IOException e) {
            throw Failure.of("undo the change in " + FileNames.display(file), e);
        }
    }

    /** Forgets the last change and leaves its files as they are. */
    public void discard() {
        Path file = lastFile().orElseThrow(() -> new Failure("nothing to undo"));
        folder.clearTemporariesOfLastEntry();
        try {
            AtomicFile.delete(file);
        } catch (IOException e) {
            throw Failure.of("remove " + FileNames.display(file), e);
        }
    }

    private Optional<Path> lastFile() {
        return folder.entries().stream()
                .filter(file -> summary(file).isPresent())
                .findFirst();
    }

    private static Optional<Entry> summary(Path file) {
        try {
            return StoredEntry.read(file).map(StoredEntry::summary);
        } catch (StoredEntry.Damaged e) {
            Instant written = Instant.ofEpochMilli(file.toFile().lastModified());
            return Optional.of(new Entry(written, "(damaged, cannot be undone)", List.of(), false, List.of()));
        } catch (NoSuchFileException e) {
            // Listing takes no lock, so another process may just have undone it.
            return Optional.empty();
        } catch (IOException e) {
            throw Failure.of("read " + FileNames.display(file), e);
        }
    }
}
