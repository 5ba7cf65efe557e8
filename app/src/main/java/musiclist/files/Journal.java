package musiclist.files;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.StreamSupport;
import musiclist.report.Failure;
import musiclist.text.FileNames;
import org.jspecify.annotations.Nullable;

/**
 * Changes the user's files so that the change can be taken back, also after a restart. Each step is on the disk before
 * its file is touched. Whoever changes or undoes holds the catalog's writer lock. Errors are {@link Failure}s.
 */
public final class Journal {
    private static final int KEPT = 100;
    private static final String ENDING = ".undo";
    private static final int DIGITS = 12;

    private final Path folder;
    private final Clock clock;

    /** One change, with its files as they were named, made absolute. */
    public record Entry(Instant time, String description, List<Path> files) {
        public Entry {
            files = List.copyOf(files);
        }
    }

    public Journal(Path folder, Clock clock) {
        this.folder = folder.toAbsolutePath();
        this.clock = clock;
    }

    /** Starts a change to any number of files, which one {@link #undo} takes back, however far it came. */
    public Change begin(String description) {
        return new Change(description);
    }

    /** Returns the changes that can be taken back, newest first. A damaged entry says so and has no files. */
    public List<Entry> list() {
        return entryFiles().stream().flatMap(file -> summary(file).stream()).toList();
    }

    public Optional<Entry> last() {
        return lastFile().flatMap(Journal::summary);
    }

    /** Takes back the last change, or refuses before it touches any file. */
    public Entry undo() {
        Path file = lastFile().orElseThrow(() -> new Failure("nothing to undo"));
        try {
            StoredEntry entry = StoredEntry.read(file).orElseThrow();
            new Undo(entry).run();
            remove(file);
            return entry.summary();
        } catch (StoredEntry.Damaged e) {
            throw new Failure(
                    "cannot undo the change in " + FileNames.display(file) + ": " + e.getMessage() + Undo.WAY_OUT, e);
        } catch (IOException e) {
            throw Failure.of("undo the change in " + FileNames.display(file), e);
        }
    }

    /** Forgets the last change and leaves its files as they are. */
    public void discard() {
        Path file = lastFile().orElseThrow(() -> new Failure("nothing to undo"));
        clearLitter();
        try {
            remove(file);
        } catch (IOException e) {
            throw Failure.of("remove " + FileNames.display(file), e);
        }
    }

    /** Removes the temporary files of a change or undo that was killed. */
    private void clearLitter() {
        try {
            for (Path file : entryFiles().stream().limit(1).toList()) {
                List<StoredEntry.Stored> steps = StoredEntry.read(file)
                        .filter(entry -> !entry.sealed())
                        .map(StoredEntry::steps)
                        .orElse(List.of());
                for (StoredEntry.Stored stored : steps) {
                    Temporaries.reserved(
                            Confined.require(stored.step().root(), stored.step().file()));
                }
            }
        } catch (IOException | Failure e) {
            // Its disk may be away. The next change to the same file clears it too.
        }
    }

    private static void remove(Path file) throws IOException {
        Files.delete(file);
        AtomicFile.syncFolderOf(file);
    }

    private Optional<Path> lastFile() {
        return entryFiles().stream().filter(file -> summary(file).isPresent()).findFirst();
    }

    private static Optional<Entry> summary(Path file) {
        try {
            return StoredEntry.read(file).map(StoredEntry::summary);
        } catch (StoredEntry.Damaged e) {
            Instant written = Instant.ofEpochMilli(file.toFile().lastModified());
            return Optional.of(new Entry(written, "(damaged, cannot be undone)", List.of()));
        } catch (NoSuchFileException e) {
            // Listing takes no lock, so another process may just have undone it.
            return Optional.empty();
        } catch (IOException e) {
            throw Failure.of("read " + FileNames.display(file), e);
        }
    }

    /** Returns the entries' files, newest first. Their names count up, because clocks go back. */
    private List<Path> entryFiles() {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "[0-9]".repeat(DIGITS) + ENDING)) {
            return StreamSupport.stream(files.spliterator(), false)
                    .sorted(Comparator.reverseOrder())
                    .toList();
        } catch (NoSuchFileException e) {
            return List.of();
        } catch (IOException e) {
            throw Failure.of("read the undo journal in " + FileNames.display(folder), e);
        }
    }

    private Path nextFile() {
        List<Path> files = entryFiles();
        long last = files.isEmpty() ? 0 : Long.parseLong(FileNames.nameOf(files.get(0)), 0, DIGITS, 10);
        String number = Long.toString(last + 1);
        return folder.resolve("0".repeat(DIGITS - number.length()) + number + ENDING);
    }

    private interface Action {
        void run(Path temporary) throws IOException;
    }

    /** A change under way. One that alters no file leaves no entry; after a step that failed it may go on. */
    public final class Change implements AutoCloseable {
        private final String description;
        private @Nullable EntryWriter writer;

        private Change(String description) {
            this.description = description;
        }

        /** Creates or replaces a small file in a folder below the root, or with null deletes it. */
        public void write(Path root, Path file, byte @Nullable [] content) {
            Path real = Confined.require(root, file);
            try {
                make(Step.of(root, file, Digests.of(content)), real, Delta.whole(real), temporary -> {
                    if (content == null) {
                        remove(real);
                    } else {
                        AtomicFile.write(real, temporary, out -> out.write(content));
                    }
                });
            } catch (IOException e) {
                throw Failure.of((content == null ? "delete " : "write ") + FileNames.display(file), e);
            }
        }

        /**
         * Replaces a file of any size, and records only how the two differ. The prepared file keeps its modification
         * time, and is gone if this returns.
         */
        public void replace(Path root, Path file, Path prepared) {
            Path real = Confined.require(root, file);
            try {
                if (!Files.isRegularFile(prepared) || (Files.exists(real) && Files.isSameFile(real, prepared))) {
                    throw new FileSystemException(file.toString(), null, "no new content was prepared for it");
                }
                Step step = Step.of(root, file, Digests.of(prepared));
                Delta delta = Files.exists(real) ? DeltaSearch.between(real, prepared) : Delta.NOTHING;
                make(step, real, delta, temporary -> AtomicFile.adopt(real, temporary, prepared));
                Files.deleteIfExists(prepared);
            } catch (IOException e) {
                throw Failure.of("write " + FileNames.display(file), e);
            }
        }

        private void make(Step step, Path real, Delta delta, Action action) throws IOException {
            if (step.before().equals(step.after())) {
                return;
            }
            Step.requireWritable(real);
            EntryWriter entry = record(step, delta);
            try {
                action.run(Temporaries.reserved(real));
            } catch (IOException e) {
                entry.retract();
                throw e;
            }
            entry.keep();
        }

        private EntryWriter record(Step step, Delta delta) throws IOException {
            try {
                if (writer == null) {
                    Files.createDirectories(folder);
                    clearLitter();
                    writer = new EntryWriter(nextFile(), clock.instant(), description);
                }
                writer.append(step, delta);
                return writer;
            } catch (IOException e) {
                if (writer != null) {
                    writer.retract();
                }
                throw Failure.of(
                        "record the change to " + FileNames.display(step.file()) + " in " + FileNames.display(folder),
                        e);
            }
        }

        @Override
        public void close() {
            if (writer == null) {
                return;
            }
            try {
                writer.close();
                writer = null;
                for (Path old : entryFiles().stream().skip(KEPT).toList()) {
                    Files.delete(old);
                }
            } catch (IOException e) {
                throw Failure.of("finish the undo journal in " + FileNames.display(folder), e);
            }
        }
    }
}
