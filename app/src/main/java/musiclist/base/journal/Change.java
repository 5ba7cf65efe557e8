package musiclist.base.journal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import musiclist.base.files.AccessListSurvey;
import musiclist.base.files.AtomicFile;
import musiclist.base.files.Attributes;
import musiclist.base.files.Confined;
import musiclist.base.files.Digests;
import musiclist.base.files.RealPaths;
import musiclist.base.files.Temporaries;
import musiclist.base.platform.BusyFiles;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import org.jspecify.annotations.Nullable;

/** A change in progress. It leaves no entry if it alters no file, and can continue after a failed step. */
public final class Change implements AutoCloseable {
    private final JournalFolder folder;
    private final Clock clock;
    private final String description;
    private final Consumer<Path> guard;
    private @Nullable EntryWriter writer;
    private @Nullable WorkFolders workFolders;
    private AccessListSurvey lists = new AccessListSurvey(List.of());

    private interface Action {
        void run(Path temporary) throws IOException;
    }

    Change(JournalFolder folder, Clock clock, String description, Consumer<Path> guard) {
        this.guard = guard;
        this.folder = folder;
        this.clock = clock;
        this.description = description;
    }

    /** Notes which files are about to change, so that the temporary files beside them are found after a kill. */
    void announce(List<Path> files) {
        List<Path> reals = files.stream().map(RealPaths::of).toList();
        lists = new AccessListSurvey(reals);
        try {
            folder.create();
            workFolders = WorkFolders.note(
                    folder.path(),
                    reals.stream().map(real -> requireNonNull(real.getParent())).toList());
        } catch (IOException e) {
            throw Failure.of("record the change in " + FileNames.display(folder.path()), e);
        }
    }

    /** Creates or replaces a small file in a folder below the root, or with null deletes it. */
    public void write(Path root, Path file, byte @Nullable [] content) {
        Path real = Confined.require(root, file);
        try {
            make(EditStep.of(root, file, Digests.of(content)), real, Delta.whole(real), temporary -> {
                if (content == null) {
                    AtomicFile.delete(real);
                } else {
                    AtomicFile.write(real, temporary, lists.mayHaveList(real), out -> out.write(content));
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
            EditStep step = EditStep.of(root, file, Digests.of(prepared));
            Delta delta = Files.exists(real) ? DeltaSearch.between(real, prepared) : Delta.NOTHING;
            make(step, real, delta, temporary -> AtomicFile.adopt(real, temporary, prepared));
            BusyFiles.delete(prepared);
        } catch (IOException e) {
            throw Failure.of("write " + FileNames.display(file), e);
        }
    }

    private void make(EditStep step, Path real, Delta delta, Action action) throws IOException {
        if (step.before().equals(step.after())) {
            return;
        }
        Attributes.requireWritable(real);
        EntryWriter entry = record(step, step.file(), delta);
        try {
            guard.accept(step.file());
            action.run(Temporaries.ofChange(real));
        } catch (IOException | Failure e) {
            entry.retract();
            throw e;
        }
        entry.keep();
    }

    EntryWriter record(JournalStep step, Path file, Delta delta) throws IOException {
        try {
            if (writer == null) {
                writer = new EntryWriter(folder.next(), clock.instant(), description);
            }
            writer.append(step, delta);
            return writer;
        } catch (IOException e) {
            if (writer != null) {
                writer.retract();
            }
            throw Failure.of(
                    "record the change to " + FileNames.display(file) + " in " + FileNames.display(folder.path()), e);
        }
    }

    /** Ends the change without sealing it, and returns its entry's file if it has one. */
    Optional<Path> abandon() throws IOException {
        EntryWriter open = writer;
        writer = null;
        return open == null ? Optional.empty() : Optional.of(open.abandon());
    }

    @Override
    public void close() {
        WorkFolders noted = workFolders;
        workFolders = null;
        try (noted) {
            if (writer != null) {
                writer.close();
                writer = null;
                folder.trim();
            }
        } catch (IOException e) {
            throw Failure.of("finish the undo journal in " + FileNames.display(folder.path()), e);
        }
    }
}
