package musiclist.folder.outside;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import musiclist.album.naming.DiscName;
import musiclist.base.archive.Archive;
import musiclist.base.archive.ArchiveFailure;
import musiclist.base.files.EmptyFolders;
import musiclist.base.files.RealPaths;
import musiclist.base.report.Failure;
import musiclist.base.report.ForwardingMonitor;
import musiclist.base.report.Monitor;
import musiclist.base.text.FileNames;
import musiclist.catalog.Catalog;
import musiclist.scan.OutsideScan;
import musiclist.scan.ScanResult;
import musiclist.scan.Scanner;
import musiclist.scan.layout.FoundAlbum;
import musiclist.search.Library;

/** Opens paths outside the catalog. It takes no lock on the user's catalog, and writes only below ML_HOME. */
public final class OutsideReader {
    private final Scanner scanner;
    private final Path home;
    private final Clock clock;

    public OutsideReader(Scanner scanner, Path home, Clock clock) {
        this.scanner = scanner;
        this.home = home;
        this.clock = clock;
    }

    /**
     * Reads a folder, an audio file or an archive. Roots of the library that lie below a folder are passed over.
     *
     * An archive without audio is not unpacked, and has no albums.
     *
     * @throws ArchiveFailure if an archive is damaged or refused
     * @throws Failure if the path cannot be read, or is some other file
     */
    public OutsideFolder open(Path path, Library mine, Monitor monitor) {
        return open(path, mine, album -> true, monitor);
    }

    /** Reads a folder as a part of the one around it, whose checksum files then count for it. Takes its real path. */
    public OutsideFolder openInParent(Path folder, Library mine, Monitor monitor) {
        String name = FileNames.nameOf(folder);
        OutsideScan scan = new OutsideScan(
                requireNonNull(folder.getParent()),
                List.of(name),
                false,
                mine.catalog(),
                album -> (album.place() + "/").startsWith(name + "/"));
        return read(folder, scratch -> scan, monitor);
    }

    /** Reads audio files as one album. Takes real paths that have the same {@link #albumFolderOf album folder}. */
    public OutsideFolder openFiles(List<Path> files, Library mine, Monitor monitor) {
        return read(files.get(0), scratch -> scanOfFiles(files, mine, album -> true), monitor);
    }

    OutsideFolder open(Path path, Library mine, Predicate<FoundAlbum> wanted, Monitor monitor) {
        Path real = realPath(path);
        return read(real, scratch -> scanOf(real, mine, wanted, scratch, monitor), monitor);
    }

    private OutsideFolder read(Path real, Function<ScratchFolder, OutsideScan> preparation, Monitor monitor) {
        ScratchFolder scratch = new ScratchFolder(home.resolve("outside"));
        try {
            OutsideScan scan = preparation.apply(scratch);
            Catalog catalog = new Catalog(scratch.path(), clock, monitor::warn);
            ScanResult result = scanner.scanOutside(scan, catalog, withoutWarnings(monitor));
            return new OutsideFolder(real, scan, catalog, result.skippedAudio(), scratch);
        } catch (RuntimeException e) {
            scratch.close();
            throw e;
        }
    }

    private OutsideScan scanOf(
            Path real, Library mine, Predicate<FoundAlbum> wanted, ScratchFolder scratch, Monitor monitor) {
        if (Files.isDirectory(real)) {
            return new OutsideScan(real, List.of(), false, mine.catalog(), wanted);
        }

        if (Archive.isArchive(real)) {
            return new OutsideScan(
                    UnpackedArchive.unpack(real, scratch.path(), scanner.audioTest(mine.catalog()), monitor),
                    List.of(),
                    true,
                    mine.catalog(),
                    wanted);
        }
        if (!audioTest(mine).test(real)) {
            throw new Failure(FileNames.display(real) + " is not a folder, an archive or an audio file");
        }
        return scanOfFiles(List.of(real), mine, wanted);
    }

    private static OutsideScan scanOfFiles(List<Path> files, Library mine, Predicate<FoundAlbum> wanted) {
        Path folder = albumFolderOf(files.get(0));
        return new OutsideScan(
                folder,
                files.stream().map(file -> FileNames.below(folder, file)).toList(),
                false,
                mine.catalog(),
                wanted);
    }

    /** Returns the test by which a scan takes a file for audio. */
    public Predicate<Path> audioTest(Library mine) {
        return scanner.audioFileTest(mine.catalog());
    }

    /** Returns the folder of a file, or the one above if that is a disc's. */
    public static Path albumFolderOf(Path file) {
        Path folder = requireNonNull(file.getParent());
        Path above = folder.getParent();
        return above != null && DiscName.startsWithMark(FileNames.nameOf(folder)) ? above : folder;
    }

    static Path realPath(Path path) {
        try {
            Path real = RealPaths.existing(path);
            if (Files.isDirectory(real)) {
                boolean unused = EmptyFolders.isEmpty(real); // Throws if it cannot be listed.
            }
            return real;
        } catch (IOException e) {
            throw Failure.of("read " + FileNames.display(path), e);
        }
    }

    /** What a scan warns of is kept with each album, and in {@link OutsideFolder#problems}. */
    private static Monitor withoutWarnings(Monitor monitor) {
        return new ForwardingMonitor(monitor) {
            @Override
            public void warn(String text) {}
        };
    }
}
