package musiclist.work.importing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import musiclist.album.naming.MediaFileName;
import musiclist.album.resolve.RootSettings;
import musiclist.base.archive.Archive;
import musiclist.base.report.Monitor;
import musiclist.base.text.FileNames;
import musiclist.base.text.NaturalOrder;
import musiclist.scan.walk.Skips;

/** The archives and the unfinished files that lie in a folder of downloads, outside its shows. */
final class OtherDownloads {
    private OtherDownloads() {}

    /** Returns them in the order of their paths, with only the first volume of a split archive. */
    static List<Path> in(Path top, Predicate<Path> leftOut, Monitor monitor) {
        List<Path> found = new ArrayList<>();
        add(top, top, leftOut, found, monitor);
        return found;
    }

    private static void add(Path top, Path folder, Predicate<Path> leftOut, List<Path> found, Monitor monitor) {
        monitor.stopIfCancelled();
        if (leftOut.test(folder)) {
            return;
        }
        List<Path> entries = list(folder);
        Set<Object> seen = new HashSet<>();
        for (Path entry : entries) {
            String name = FileNames.nameOf(entry);
            if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                if (new Skips(RootSettings.NONE).reaches(FileNames.below(top, entry))) {
                    add(top, entry, leftOut, found, monitor);
                }
            } else if (!Skips.litter(name)
                    && !leftOut.test(entry)
                    && isDownload(entry, entries)
                    && seen.add(groupOf(name))) {
                found.add(entry);
            }
        }
    }

    /** A browser makes an empty show.zip beside show.zip.part. */
    private static boolean isDownload(Path file, List<Path> beside) {
        String name = FileNames.nameOf(file);
        return UnfinishedFiles.mayHoldShow(name)
                || (Archive.isArchive(file)
                        && beside.stream()
                                .map(FileNames::nameOf)
                                .noneMatch(other -> UnfinishedFiles.matches(other)
                                        && UnfinishedFiles.finished(other).equals(name)));
    }

    /** The volumes of an archive are one download, and so are the unfinished audio files of a folder. */
    private static Object groupOf(String name) {
        MediaFileName archive =
                MediaFileName.parse(UnfinishedFiles.matches(name) ? UnfinishedFiles.finished(name) : name);
        return archive == null ? "" : archive.format().equals("TAR") ? name : archive;
    }

    /** "Show.rar" comes before "Show.r00". The scan of the downloads reports a folder that cannot be listed. */
    private static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted(Comparator.comparing(
                            entry -> FileNames.nameOf(entry).replaceFirst("(?i)\\.(?:rar|zip)$", "."),
                            NaturalOrder::compare))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }
}
