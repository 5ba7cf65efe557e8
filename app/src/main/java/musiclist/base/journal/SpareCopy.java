package musiclist.base.journal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import musiclist.base.files.Digests;
import musiclist.base.files.FileTree;
import musiclist.base.files.NewFile;
import musiclist.base.journal.JournalStep.Copied;
import musiclist.base.journal.JournalStep.Unpacked;
import musiclist.base.report.Monitor;
import musiclist.base.text.FileNames;

/** Checks that nothing is lost if a folder that was copied or unpacked is deleted again. */
final class SpareCopy {
    /** What file managers put into a folder that they show. */
    private static final Set<String> VIEW_SETTINGS = Set.of(".DS_Store", "Thumbs.db");

    /** The precision of FAT's times. */
    private static final long TIME_STEP_MILLIS = 2000;

    private final boolean quick;
    private final Monitor monitor;

    private SpareCopy(boolean quick, Monitor monitor) {
        this.quick = quick;
        this.monitor = monitor;
    }

    /** Throws unless the original still has every byte of the copy. */
    static void require(JournalStep step, Path copy, Monitor monitor) throws IOException {
        new SpareCopy(false, monitor).check(step, copy, key -> false);
    }

    /** As {@link #require}, but takes copied files of equal size and time for equal, and leaves out some keys. */
    static void requireQuickly(JournalStep step, Path copy, Predicate<String> leftOut) throws IOException {
        new SpareCopy(true, Monitor.SILENT).check(step, copy, leftOut);
    }

    private void check(JournalStep step, Path copy, Predicate<String> leftOut) throws IOException {
        Path origin = step instanceof Unpacked unpacked ? unpacked.archive() : ((Copied) step).from();
        if (!FileTree.exists(origin)
                || (step instanceof Unpacked unpacked && Files.size(origin) != unpacked.archiveSize())
                || (Files.exists(origin)
                        && Files.exists(copy)
                        && Files.isSameFile(origin, copy)
                        && !Files.isSymbolicLink(copy))) {
            throw new IOException(FileNames.display(origin) + " is gone or was replaced, so " + FileNames.display(copy)
                    + " may be the only copy");
        }
        for (Map.Entry<String, FileTree.Leaf> leaf : FileTree.leaves(copy).entrySet()) {
            String key = leaf.getKey();
            Path file = FileTree.at(copy, key);
            if (leaf.getValue().kind() != FileTree.Kind.FOLDER
                    && !VIEW_SETTINGS.contains(FileNames.lastName(key))
                    && !leftOut.test(key)
                    && !isSpare(step, key, file, leaf.getValue())) {
                throw new IOException(
                        FileNames.display(file) + " is not as in " + FileNames.display(origin) + ", and would be lost");
            }
        }
    }

    private boolean isSpare(JournalStep step, String key, Path file, FileTree.Leaf leaf) throws IOException {
        monitor.stopIfCancelled();
        if (step instanceof Unpacked unpacked) {
            return Digests.of(file).equals(unpacked.digests().get(key));
        }
        Copied copied = (Copied) step;
        Path original = FileTree.at(copied.from(), copied.originals().getOrDefault(key, key));
        if (leaf.kind() == FileTree.Kind.LINK) {
            return Files.isSymbolicLink(original)
                    && Files.readSymbolicLink(original).equals(Files.readSymbolicLink(file));
        }
        // A link in the original's place may lead to this very copy.
        if (!Files.isRegularFile(original, LinkOption.NOFOLLOW_LINKS)
                || original.toRealPath().equals(file.toRealPath())) {
            return false;
        }
        return (quick
                        && Files.size(original) == leaf.size()
                        && Math.abs(Files.getLastModifiedTime(original).toMillis()
                                        - leaf.modified().toMillis())
                                <= TIME_STEP_MILLIS)
                || NewFile.same(original, file, monitor::stopIfCancelled);
    }
}
