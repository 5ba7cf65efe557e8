package musiclist.folder.outside;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import musiclist.album.naming.MediaFileName;
import musiclist.base.archive.Archive;
import musiclist.base.archive.ArchiveNames;
import musiclist.base.files.FreeSpace;
import musiclist.base.platform.OperatingSystem;
import musiclist.base.report.Failure;
import musiclist.base.report.Monitor;
import musiclist.base.text.Counts;
import musiclist.base.text.FileNames;
import musiclist.base.text.SafeNames;

/** Unpacks an archive into a temporary folder that is named after it, so that its name is read as a folder's would be. */
final class UnpackedArchive {
    /** Left free for the temporary catalog, and for the user's. */
    private static final long SPARE_BYTES = 4L << 20;

    private UnpackedArchive() {}

    /** Returns the new folder. It stays empty if no file in the archive is wanted. */
    static Path unpack(Path file, Path scratch, Predicate<String> wanted, Monitor monitor) {
        String name = FileNames.nameOf(file);
        Runnable tick = () -> {
            monitor.stopIfCancelled();
            monitor.progress("Unpacking " + FileNames.display(name), 0, 0);
        };
        Archive archive = Archive.open(file, tick);
        MediaFileName parsed = MediaFileName.parse(name);
        String stem = parsed == null || parsed.stem().matches("\\.*") ? name : parsed.stem();
        Path folder = FileNames.resolve(
                scratch.resolve("unpacked"),
                OperatingSystem.current() == OperatingSystem.WINDOWS ? SafeNames.of(stem) : stem);
        try {
            Files.createDirectories(folder);
            if (archive.entries().stream().map(Archive.Entry::key).anyMatch(wanted)) {
                requireSpace(file, archive.bytes(), scratch);
                archive.unpack("", folder, tick);
                archive.renamed()
                        .forEach((key, stored) -> monitor.note("In " + FileNames.display(file) + ", " + stored
                                + " is read as " + key + ", because " + whyRenamed(key, stored) + "."));
            }
            noteInnerArchives(file, archive, monitor);
        } catch (IOException e) {
            throw Failure.of("unpack " + FileNames.display(file), e);
        }
        return folder;
    }

    private static String whyRenamed(String key, String stored) {
        return SafeNames.of(FileNames.lastName(stored)).equals(FileNames.lastName(key))
                ? "Windows does not allow that name"
                : "another entry has that name";
    }

    private static void noteInnerArchives(Path file, Archive archive, Monitor monitor) {
        List<String> inner = archive.entries().stream()
                .map(Archive.Entry::key)
                .filter(key -> ArchiveNames.matches(FileNames.lastName(key)))
                .toList();
        if (!inner.isEmpty()) {
            monitor.note("Did not open " + inner.get(0)
                    + (inner.size() > 1 ? " and " + (inner.size() - 1) + " more" : "") + " within "
                    + FileNames.display(file) + ". To read an archive in an archive, unpack the outer one first.");
        }
    }

    private static void requireSpace(Path file, long bytes, Path scratch) throws IOException {
        long free = FreeSpace.of(Files.getFileStore(scratch));
        if (bytes > free - SPARE_BYTES) {
            throw new Failure("cannot unpack " + FileNames.display(file) + ": it holds " + Counts.bytes(bytes)
                    + ", and only " + Counts.bytes(free) + " are free in "
                    + FileNames.display(requireNonNull(scratch.getParent()))
                    + ". Free some space there, or unpack it on another disk.");
        }
    }
}
