package musiclist.base.journal;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import musiclist.base.files.AtomicFile;
import musiclist.base.files.Attributes;
import musiclist.base.files.Digests;
import musiclist.base.files.EmptyFolders;
import musiclist.base.files.FileTree;
import musiclist.base.files.MountedFolder;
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
 * A change in progress that moves and copies files and folders, in groups of steps. The journal holds their paths, and
 * none of their content. Nothing is ever replaced. Errors are {@link Failure}s.
 */
public final class Moves implements AutoCloseable {
    private final Change change;
    private final Path journal;
    private final Consumer<Path> guard;

    /** Fills a folder that exists and is empty. */
    public interface Filler {
        void fill(Path folder) throws IOException;
    }

    /** A copy that is in its place and was compared with its original. */
    public static final class Copy {
        private final Copied step;
        private final Map<String, FileTree.Leaf> leaves;

        private Copy(Copied step, Map<String, FileTree.Leaf> leaves) {
            this.step = step;
            this.leaves = leaves;
        }
    }

    private interface Action {
        void run() throws IOException;
    }

    Moves(Change change, Path journal, Consumer<Path> guard) {
        this.change = change;
        this.journal = journal;
        this.guard = guard;
    }

    /** Begins a group. The note comes back when the group is undone. */
    public void beginGroup(Path subject, byte[] note) {
        attempt("record the move of " + FileNames.display(subject), () -> record(new Group(note), subject));
    }

    /** Makes a folder and those above it that are missing. */
    public void makeFolders(Path folder) {
        if (!Files.isDirectory(folder) || !FileTree.exists(folder)) {
            makeFolders(requireNonNull(folder.getParent()));
            attempt("make the folder " + FileNames.display(folder), () -> {
                recordNew(new MadeFolder(folder), folder);
                AtomicFile.syncFolderOf(Files.createDirectory(folder));
            });
        }
    }

    /** Removes a folder if it is empty and can be removed, and returns whether it did. */
    public boolean removeIfEmpty(Path folder) {
        try {
            if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS) || !EmptyFolders.isEmpty(folder)) {
                return false;
            }
            record(new RemovedFolder(folder, Attributes.permissions(folder)), folder);
            AtomicFile.delete(folder);
            return true;
        } catch (IOException e) {
            // Undo leaves a folder that is still there as it is.
            return false;
        }
    }

    /** Renames a file or a folder. Returns false, with nothing changed, if the two are on different file systems. */
    public boolean rename(Path from, Path to) {
        try {
            requireFree(to);
            EntryWriter entry = change.record(new Renamed(from, to), to, Delta.NOTHING);
            try {
                FileTree.rename(from, to);
            } catch (AtomicMoveNotSupportedException e) {
                entry.retract();
                return false;
            }
            entry.keep();
            return true;
        } catch (IOException e) {
            throw Failure.of("move " + fromTo(from, to), e);
        }
    }

    /** Copies a file or a folder as {@link TreeCopy} does. */
    public Copy copy(Path from, Path to, Map<String, String> renames, boolean moving, Monitor monitor) {
        Map<String, String> originals = new HashMap<>();
        renames.forEach((old, fresh) -> originals.put(fresh, old));
        Copied step = new Copied(from, to, originals);
        try {
            recordNew(step, to);
            return new Copy(
                    step, WorkFolders.beside(journal, to, () -> TreeCopy.make(from, to, renames, moving, monitor)));
        } catch (IOException e) {
            guard.accept(to);
            throw Failure.of("copy " + fromTo(from, to), e);
        }
    }

    /** Deletes the original of a copy, unless it has changed since. */
    public void removeOriginal(Copy copy) {
        Path from = copy.step.from();
        attempt("remove " + FileNames.display(from), () -> {
            guard.accept(copy.step.to());
            if (!FileTree.exists(copy.step.to())) {
                throw new IOException("its copy has gone");
            }
            TreeCopy.requireUnchanged(from, copy.leaves);
            record(new Removed(copy.step, new MountedFolder(requireNonNull(from.getParent())).mountPoint()), from);
            MovesUndo.delete(journal, from);
        });
    }

    /** Makes a folder from an archive. It gets its name only when it is complete and synced. */
    public void unpack(Path archive, Path to, Filler filler) {
        attempt(
                "unpack " + fromTo(archive, to),
                () -> WorkFolders.beside(journal, to, () -> {
                    requireFree(to);
                    Path temporary = Files.createDirectory(Temporaries.ofChange(to));
                    Closeable cleanup = () -> FileTree.delete(temporary);
                    try (cleanup) {
                        filler.fill(temporary);
                        recordNew(new Unpacked(archive, Files.size(archive), to, syncAndDigest(temporary)), to);
                        FileTree.rename(temporary, to);
                        return to;
                    }
                }));
    }

    /** Creates or replaces a small file, as {@link Change#write} does. */
    public void write(Path root, Path file, byte[] content) {
        change.write(root, file, content);
    }

    /**
     * Ends the change after a failure, and takes back the last group.
     *
     * @throws Failure if that cannot be done now. An undo can do it later.
     */
    public void takeBackLastGroup(Monitor monitor) {
        attempt("take back the unfinished move", () -> {
            Path file = change.abandon().orElse(null);
            if (file != null) {
                StoredEntry entry = StoredEntry.read(file).orElse(null);
                if (entry != null && new MovesUndo(entry, guard, monitor).lastGroup()) {
                    EntryWriter.seal(file);
                } else {
                    AtomicFile.delete(file);
                }
            }
        });
    }

    @Override
    public void close() {
        change.close();
    }

    private static Map<String, String> syncAndDigest(Path folder) throws IOException {
        Map<String, String> digests = new HashMap<>();
        for (Map.Entry<String, FileTree.Leaf> leaf : FileTree.leaves(folder).entrySet()) {
            Path file = FileTree.at(folder, leaf.getKey());
            if (leaf.getValue().kind() == FileTree.Kind.FILE) {
                try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                    channel.force(true);
                }
                digests.put(leaf.getKey(), Digests.of(file));
            }
            AtomicFile.syncFolderOf(file);
        }
        return digests;
    }

    private void recordNew(JournalStep step, Path path) throws IOException {
        requireFree(path);
        record(step, path);
    }

    private void record(JournalStep step, Path path) throws IOException {
        change.record(step, path, Delta.NOTHING).keep();
    }

    private void requireFree(Path path) throws IOException {
        guard.accept(path);
        if (FileTree.exists(path)) {
            throw new FileAlreadyExistsException(path.toString());
        }
    }

    private static String fromTo(Path from, Path to) {
        return FileNames.display(from) + " to " + FileNames.display(to);
    }

    private static void attempt(String what, Action action) {
        try {
            action.run();
        } catch (IOException e) {
            throw Failure.of(what, e);
        }
    }
}
