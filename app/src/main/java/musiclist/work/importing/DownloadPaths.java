package musiclist.work.importing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import musiclist.album.naming.AlbumName;
import musiclist.album.naming.DiscName;
import musiclist.album.naming.GroupNames;
import musiclist.album.naming.SideFileKind;
import musiclist.album.resolve.RootSettings;
import musiclist.base.archive.Archive;
import musiclist.base.files.RealPaths;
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
    static List<Path> of(List<Path> typed, Disk target, Library mine, Predicate<Path> audio) {
        List<Path> real = withWholeFolders(typed, audio).stream()
                .map(DownloadPaths::real)
                .distinct()
                .toList();
        for (Path path : real) {
            if (target.root().startsWith(path) && !target.root().equals(path)) {
                throw new Failure(FileNames.display(path) + " holds the root " + FileNames.display(target.path())
                        + ". Name the downloads in it, or the folder that has only them.");
            }
            mine.catalog().disks().forEach(disk -> requireOutside(path, disk, mine));
        }
        List<Path> outermost = real.stream()
                .filter(path -> real.stream().noneMatch(other -> isReachedFrom(other, path)))
                .toList();
        outermost.forEach(DownloadPaths::requireNoDisc);
        return outermost;
    }

    private static void requireNoDisc(Path path) {
        Path show = path.getParent();
        if (show != null
                && Files.isDirectory(path)
                && DiscName.startsWithMark(FileNames.nameOf(path))
                && !AlbumName.parse(FileNames.nameOf(path), List.of()).isShow()
                && AlbumName.parse(FileNames.nameOf(show), List.of()).isShow()) {
            throw new Failure(FileNames.display(path) + " is one disc of a show. Name the show's folder, "
                    + FileNames.display(show));
        }
    }

    /**
     * Returns whether a folder must be read as a part of the one around it. Side files may lie beside it, and a scan takes
     * a folder of video or a folder around "FLAC" for one show only within another.
     */
    static boolean needsParent(Path path) {
        Path parent = path.getParent();
        String name = FileNames.nameOf(path);
        boolean show = AlbumName.parse(name, List.of()).isShow();
        if (parent == null
                || !Files.isDirectory(path)
                || !Files.isReadable(parent)
                || (!show && GroupNames.isGeneric(name))) {
            return false;
        }
        return !BesideFiles.about(path).isEmpty()
                || BesideFiles.list(path, 2).stream()
                        .anyMatch(file -> SideFileKind.of(FileNames.nameOf(file)) == SideFileKind.VIDEO)
                || (show && hasGenericFolder(path));
    }

    /** A shell turns Downloads/* into all that is in the folder, whose side files and discs are no downloads by themselves. */
    private static List<Path> withWholeFolders(List<Path> typed, Predicate<Path> audio) {
        Map<Path, Boolean> whole = new HashMap<>();
        return typed.stream()
                .map(path -> {
                    Path folder = path.getParent();
                    return folder != null
                                    && isPartOfShow(path, audio)
                                    && whole.computeIfAbsent(folder, first -> isAllOf(folder, typed))
                            ? folder
                            : path;
                })
                .toList();
    }

    private static boolean isPartOfShow(Path path, Predicate<Path> audio) {
        return Files.isDirectory(path)
                ? DiscName.startsWithMark(FileNames.nameOf(path))
                : Files.isRegularFile(path) && !Archive.isArchive(path) && !audio.test(path);
    }

    private static boolean isAllOf(Path folder, List<Path> typed) {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> shown = entries.filter(entry -> !FileNames.nameOf(entry).startsWith("."))
                    .toList();
            return shown.size() > 1 && Set.copyOf(typed).containsAll(shown);
        } catch (IOException | UncheckedIOException e) {
            return false;
        }
    }

    private static boolean hasGenericFolder(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(Files::isDirectory)
                    .map(FileNames::nameOf)
                    .anyMatch(name -> GroupNames.isGeneric(name)
                            && DiscName.parse(name) == null
                            && !GroupNames.isSideFolder(name));
        } catch (IOException | UncheckedIOException e) {
            return false;
        }
    }

    private static Path real(Path path) {
        try {
            return RealPaths.existing(path);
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
