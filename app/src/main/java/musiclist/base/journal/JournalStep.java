package musiclist.base.journal;

import java.nio.file.Path;
import java.util.Map;

/** One step of a change, as the journal records it before it is made. A path may be a file or a whole folder. */
sealed interface JournalStep
        permits EditStep,
                JournalStep.Group,
                JournalStep.MadeFolder,
                JournalStep.RemovedFolder,
                JournalStep.Renamed,
                JournalStep.Copied,
                JournalStep.Removed,
                JournalStep.Unpacked {
    /** Begins steps that belong together. Only the caller reads the note. */
    @SuppressWarnings("ArrayRecordComponent")
    record Group(byte[] note) implements JournalStep {}

    record MadeFolder(Path path) implements JournalStep {}

    /** An empty folder was removed. Its permissions are in the form {@code rwxr-xr-x}, or empty. */
    record RemovedFolder(Path path, String permissions) implements JournalStep {}

    record Renamed(Path from, Path to) implements JournalStep {}

    /** A copy was made. The map has the old key of each file whose key is another in the copy. */
    record Copied(Path from, Path to, Map<String, String> originals) implements JournalStep {}

    /**
     * The original of a copy was deleted.
     *
     * @param mountPoint that of the original's disk, so that undo writes nothing below it while it is unmounted
     */
    record Removed(Copied copy, Path mountPoint) implements JournalStep {}

    /** A folder was made from an archive. The map has the files' digests by their keys. */
    record Unpacked(Path archive, long archiveSize, Path to, Map<String, String> digests) implements JournalStep {}
}
