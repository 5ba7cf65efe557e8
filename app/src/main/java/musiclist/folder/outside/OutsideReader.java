package musiclist.folder.outside;

import musiclist.catalog.Catalog;
import java.time.Clock;
import musiclist.album.naming.DiscName;
import musiclist.base.files.EmptyFolders;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import java.nio.file.Files;
import musiclist.base.report.ForwardingMonitor;
import musiclist.scan.layout.FoundAlbum;
import java.io.IOException;
import musiclist.search.Library;
import musiclist.base.report.Monitor;
import musiclist.scan.OutsideScan;
import java.nio.file.Path;
import java.util.function.Predicate;
import musiclist.scan.ScanResult;
import musiclist.scan.Scanner;
import static java.util.Objects.requireNonNull;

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
     * @throws Failure if the path cannot be read, or is some other file
     */
    public OutsideFolder open(Path path, Library mine, Monitor monitor) {
        return open(path, mine, album -> true, monitor);
    }

    OutsideFolder open(Path path, Library mine, Predicate<FoundAlbum> wanted, Monitor monitor) {
        Path real = realPath(path);
        ScratchFolder scratch = new ScratchFolder(home.resolve("outside"));
        try {
            OutsideScan scan;
            if (Files.isDirectory(real)) {
                scan = new OutsideScan(real, null, false, mine.catalog(), wanted);
            } else {
                Path folder = albumFolderOf(real);
                scan = new OutsideScan(folder, FileNames.below(folder, real), false, mine.catalog(), wanted);
            }
            Catalog catalog = new Catalog(scratch.path(), clock, monitor::warn);
            ScanResult result = scanner.scanOutside(scan, catalog, withoutWarnings(monitor));
            return new OutsideFolder(real, scan, catalog, result.skippedAudio(), scratch);
        } catch (RuntimeException e) {
            scratch.close();
            throw e;
        }
    }

    /** Returns the folder of a file, or the one above if that is a disc's. */
    static Path albumFolderOf(Path file) {
        Path folder = requireNonNull(file.getParent());
        Path above = folder.getParent();
        return above != null && DiscName.startsWithMark(FileNames.nameOf(folder)) ? above : folder;
    }

    /** A link to a file keeps its own name and folder, as it does in a scan. */
    static Path realPath(Path path) {
        try {
            Path real = path.toRealPath();
            if (Files.isDirectory(real)) {
                boolean unused = EmptyFolders.isEmpty(real); // Throws if it cannot be listed.
                return real;
            }
            return requireNonNull(path.toAbsolutePath().getParent()).toRealPath().resolve(path.getFileName());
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
