package musiclist.scan;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import musiclist.album.resolve.RootSettings;
import musiclist.base.report.Failure;
import musiclist.base.report.Problem;
import musiclist.base.text.FileNames;
import musiclist.catalog.Disk;
import musiclist.catalog.Snapshot;
import musiclist.scan.walk.Skips;
import org.jspecify.annotations.Nullable;

/**
 * A folder to scan, with what the ml.ini files that lead to it say.
 *
 * @param path its real path
 * @param listedBy the outermost folder whose ml.ini names it
 * @param named whether the user asked for this very folder
 * @param problems those of the ml.ini files, with whole paths
 */
record Root(
        Path path,
        @Nullable Path listedBy,
        boolean named,
        RootSettings rules,
        @Nullable String title,
        List<Problem> problems) {

    static final String EMPTY = "the folder is empty";

    String raw() {
        return FileNames.rawOf(path);
    }

    String shown() {
        return FileNames.display(path);
    }

    /** Returns the disks that were last seen here. */
    List<Disk> disksIn(Snapshot catalog) {
        return catalog.disks().stream().filter(disk -> disk.wasAt(path)).toList();
    }

    /** Returns the disks that may be at one root, as a message names them. */
    static String names(List<Disk> disks) {
        return disks.stream().map(disk -> '"' + disk.name() + '"').collect(Collectors.joining(" or "));
    }

    /** Returns why a folder is offline, or null if it is there and holds something. */
    static @Nullable String absence(Path folder) {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                if (!Skips.litter(FileNames.nameOf(entry))) {
                    return null;
                }
            }
            return EMPTY;
        } catch (IOException e) {
            return Failure.reason(e);
        } catch (DirectoryIteratorException e) {
            return Failure.reason(requireNonNull(e.getCause()));
        }
    }
}
