package musiclist.base.journal;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.StreamSupport;
import musiclist.base.files.AccessRights;
import musiclist.base.files.Confined;
import musiclist.base.files.Temporaries;
import musiclist.base.platform.BusyFiles;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;

/** The folder of the journal, which holds a numbered file for each entry. */
record JournalFolder(Path path) {
    private static final int KEPT = 100;
    private static final String ENDING = ".undo";
    private static final int DIGITS = 12;

    /** Returns the entries' files, newest first. They are numbered and not dated, because a clock can be set back. */
    List<Path> entries() {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(path, "[0-9]".repeat(DIGITS) + ENDING)) {
            return StreamSupport.stream(files.spliterator(), false)
                    .sorted(Comparator.reverseOrder())
                    .toList();
        } catch (NoSuchFileException e) {
            return List.of();
        } catch (IOException e) {
            throw Failure.of("read the undo journal in " + FileNames.display(path), e);
        }
    }

    /** Makes the folder. It is private, because entries hold parts of files that may be private. */
    void create() throws IOException {
        Files.createDirectories(path);
        AccessRights.makePrivate(path);
    }

    /** Prepares the folder for a new entry, and returns that entry's path. */
    Path next() throws IOException {
        create();
        clearTemporariesOfLastEntry();
        List<Path> files = entries();
        long last = files.isEmpty() ? 0 : Long.parseLong(FileNames.nameOf(files.get(0)), 0, DIGITS, 10);
        String number = Long.toString(last + 1);
        return path.resolve("0".repeat(DIGITS - number.length()) + number + ENDING);
    }

    /** Deletes the oldest entries. */
    void trim() throws IOException {
        for (Path old : entries().stream().skip(KEPT).toList()) {
            BusyFiles.delete(old);
        }
    }

    /** Removes the temporary files beside the files of the last entry, if its change or its undo was killed. */
    void clearTemporariesOfLastEntry() {
        try {
            Set<Path> folders = new HashSet<>();
            for (Path file : entries().stream().limit(1).toList()) {
                List<StoredEntry.StoredEdit> steps = StoredEntry.read(file)
                        .filter(entry -> !entry.sealed())
                        .map(StoredEntry::edits)
                        .orElse(List.of());
                for (StoredEntry.StoredEdit stored : steps) {
                    Path real =
                            Confined.require(stored.step().root(), stored.step().file());
                    BusyFiles.delete(Temporaries.formerName(real));
                    folders.add(real.getParent());
                }
            }
            folders.forEach(Temporaries::sweep);
        } catch (IOException | Failure e) {
            // The files' disk may be offline.
        }
    }
}
