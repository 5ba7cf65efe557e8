package musiclist.base.journal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import musiclist.base.files.AccessListSurvey;
import musiclist.base.files.AtomicFile;
import musiclist.base.files.Attributes;
import musiclist.base.files.Confined;
import musiclist.base.files.Digests;
import musiclist.base.files.Temporaries;
import musiclist.base.journal.StoredEntry.StoredEdit;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;

/**
 * Takes back one entry of edits. What a file holds now tells which of its steps were made, so it does not matter where a change,
 * or an earlier undo, was killed.
 */
final class Undo {
    static final String DISCARD_ADVICE =
            ".\n  To keep this change and reach the one before it, use \"undo --discard\".";

    private final StoredEntry entry;
    private final Consumer<Path> guard;

    Undo(StoredEntry entry, Consumer<Path> guard) {
        this.guard = guard;
        this.entry = entry;
    }

    /** Throws an {@link IOException} for trouble with the journal, and a {@link Failure} for that with a file. */
    void run() throws IOException {
        Map<Path, List<StoredEdit>> plan = new LinkedHashMap<>();
        for (StoredEdit stored : entry.edits()) {
            plan.computeIfAbsent(locate(stored.step()), real -> new ArrayList<>())
                    .add(stored);
        }
        boolean alters = plan.values().stream().anyMatch(Undo::alters);
        Map<Path, Runnable> checks = new HashMap<>();
        plan.forEach(
                (real, steps) -> checks.put(real, laterCheck(real, steps.get(0).step())));
        plan.replaceAll(this::stepsMade);
        if (entry.sealed() && alters && plan.values().stream().allMatch(List::isEmpty)) {
            // A backup may be mounted in the disk's place. Success would delete the entry and undo nothing.
            throw refusal(FileNames.display(entry.edits().get(0).step().file())
                    + " is as it was before. It was changed back, or this is another disk");
        }
        EntryWriter.unseal(entry.file());
        plan.keySet().stream().map(Path::getParent).distinct().forEach(Temporaries::sweep);
        AccessListSurvey lists = new AccessListSurvey(List.copyOf(plan.keySet()));
        try (FileWindow journal = new FileWindow(entry.file())) {
            plan.forEach((real, steps) -> {
                requireNonNull(checks.get(real)).run();
                restore(real, steps, journal, lists);
            });
        }
    }

    /** Returns a check that the file is still as it is now. Restoring the files before it may take minutes. */
    private Runnable laterCheck(Path real, EditStep step) {
        String stamp = stamp(real);
        return () -> {
            guard.accept(step.file());
            if (!stamp(real).equals(stamp)) {
                throw new Failure(FileNames.display(real) + " was changed by something else during the undo");
            }
        };
    }

    private static String stamp(Path real) {
        try {
            return Files.size(real) + " " + Files.getLastModifiedTime(real);
        } catch (IOException e) {
            return "";
        }
    }

    private static boolean alters(List<StoredEdit> steps) {
        return !steps.get(0)
                .step()
                .before()
                .equals(steps.get(steps.size() - 1).step().after());
    }

    private Path locate(EditStep step) {
        if (!Files.isDirectory(requireNonNull(step.file().getParent())) || isBareMountPoint(step)) {
            throw refusal("the folder of " + FileNames.display(step.file()) + " is gone, or its disk is offline");
        }
        return Confined.require(step.root(), step.file());
    }

    /** A file that was created directly in a root would otherwise look already undone while its disk is offline. */
    private boolean isBareMountPoint(EditStep step) {
        if (!entry.sealed() || step.after().equals(Digests.ABSENT) || Files.exists(step.file())) {
            return false;
        }
        try (DirectoryStream<Path> content = Files.newDirectoryStream(step.root())) {
            return !content.iterator().hasNext();
        } catch (IOException e) {
            return true;
        }
    }

    /** Returns, last first, the steps that lead from the file's content back to what it was. */
    private List<StoredEdit> stepsMade(Path real, List<StoredEdit> steps) {
        try {
            String original = steps.get(0).step().before();
            String content = Digests.of(real);
            List<StoredEdit> made = new ArrayList<>();
            for (int index = steps.size() - 1; index >= 0 && !content.equals(original); index--) {
                if (steps.get(index).step().after().equals(content)) {
                    made.add(steps.get(index));
                    content = steps.get(index).step().before();
                }
            }
            if (!content.equals(original)) {
                throw refusal(FileNames.display(real) + " has changed since");
            }
            if (!made.isEmpty()) {
                Attributes.requireReplaceable(real);
            }
            return made;
        } catch (IOException e) {
            throw refusal(FileNames.display(real) + ": " + Failure.reason(e));
        }
    }

    static void restore(Path real, List<StoredEdit> steps, FileWindow journal, AccessListSurvey lists) {
        try {
            Path temporary = Temporaries.ofChange(real);
            for (StoredEdit stored : steps) {
                if (stored.step().before().equals(Digests.ABSENT)) {
                    AtomicFile.delete(real);
                } else {
                    AtomicFile.writePrivately(
                            real, temporary, lists.mayHaveList(real), out -> writeOld(real, stored, journal, out));
                    stored.step().restoreAttributes(real);
                }
            }
        } catch (IOException e) {
            throw Failure.of("restore " + FileNames.display(real), e);
        }
    }

    private static void writeOld(Path real, StoredEdit stored, FileWindow journal, OutputStream target)
            throws IOException {
        String digest = Digests.ofWriting(
                target, out -> Delta.apply(journal, stored.deltaAt(), stored.deltaLength(), real, out));
        if (!digest.equals(stored.step().before())) {
            throw new StoredEntry.Damaged();
        }
    }

    private Failure refusal(String reason) {
        return refusal(entry, reason);
    }

    static Failure refusal(StoredEntry entry, String reason) {
        return new Failure(
                "cannot undo \"" + entry.description() + "\": " + reason + "; nothing was changed" + DISCARD_ADVICE);
    }
}
