package musiclist.work.importing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import musiclist.album.resolve.RootSettings;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import musiclist.base.text.Texts;
import musiclist.catalog.Disk;
import musiclist.scan.walk.Skips;
import musiclist.search.Library;

/** Checks the paths that the user has named, before anything is read. */
final class DownloadPaths {
    private DownloadPaths() {}

    /** Returns the real paths, without those that lie within another. Throws a failure for one that is no download. */
    static List<Path> of(List<Path> typed, Disk target, Library mine) {
        List<Path> real = typed.stream().map(DownloadPaths::real).distinct().toList();
        for (Path path : real) {
            if (target.root().startsWith(path) && !target.root().equals(path)) {
                throw new Failure(FileNames.display(path) + " holds the root " + FileNames.display(target.path())
                        + ". Name the downloads in it, or the folder that has only them.");
            }
            mine.catalog().disks().forEach(disk -> requireOutside(path, disk, mine));
        }
        return real.stream()
                .filter(path -> real.stream().noneMatch(other -> isReachedFrom(other, path)))
                .toList();
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            throw Failure.of("read " + FileNames.display(path), e);
        }
    }

    /** A folder that scans pass over, such as _incoming, may lie in a root. */
    private static void requireOutside(Path path, Disk disk, Library mine) {
        if (path.startsWith(disk.root())
                && mine.online(disk)
                && new Skips(disk.rules()).reaches(folderBelow(disk.root(), path))) {
            throw new Failure(FileNames.display(path) + " is already on the disk " + Texts.quoted(disk.name())
                    + ". \"scan\" adds it where it lies, and \"move\" then files it.");
        }
    }

    private static boolean isReachedFrom(Path folder, Path path) {
        return path.startsWith(folder)
                && !path.equals(folder)
                && new Skips(RootSettings.NONE).reaches(folderBelow(folder, path));
    }

    private static String folderBelow(Path top, Path path) {
        String place = FileNames.below(top, path);
        return Files.isDirectory(path) ? place : FileNames.parentOf(place);
    }
}
