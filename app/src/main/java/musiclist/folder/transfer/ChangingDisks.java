package musiclist.folder.transfer;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import musiclist.base.files.MountedFolder;
import musiclist.base.report.Failure;
import musiclist.base.report.Monitor;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.CatalogWriter;
import musiclist.catalog.Disk;
import musiclist.catalog.DiskGoneException;
import musiclist.catalog.DiskPresence;
import musiclist.scan.NewDisk;
import musiclist.scan.Scanner;
import org.jspecify.annotations.Nullable;

/**
 * The disks whose folders are being moved. A disk is usually known by some of its albums' folders, which cannot serve
 * while they move, so this class watches the mounts instead.
 */
final class ChangingDisks {
    private final CatalogWriter writer;
    private final List<Disk> disks = new ArrayList<>();
    private final Map<Long, MountedFolder> mounts = new HashMap<>();
    private @Nullable Disk added;

    /** Takes disks that were just found online. */
    ChangingDisks(CatalogWriter writer, List<Disk> disks) {
        this.writer = writer;
        disks.forEach(this::watch);
    }

    private void watch(Disk disk) {
        try {
            mounts.put(disk.id(), new MountedFolder(disk.root()));
        } catch (IOException e) {
            throw Failure.of("reach " + FileNames.display(disk.root()), e);
        }
        disks.add(disk);
    }

    /** Returns a disk as the catalog has it, and puts a new one there first. */
    Disk known(Disk disk) {
        if (disk.id() != Disk.NEW) {
            return disk;
        }
        if (added == null) {
            added = disk.withId(writer.newId());
            watch(added);
            writer.put(added);
            writer.commit();
        }
        return added;
    }

    /** Returns the id of the disk that this change has put into the catalog, or 0. */
    long addedId() {
        return added == null ? 0 : added.id();
    }

    /** Takes note that the change that is being undone had put a disk into the catalog. */
    void wasAdded(long id) {
        disks.stream().filter(disk -> disk.id() == id).forEach(disk -> added = disk);
    }

    /** Lets each disk be known only by albums that stay, so that it still counts as online after a kill. */
    void knowByWhatStays(Predicate<Path> leaves) {
        for (Disk disk : disks) {
            Predicate<String> stays = place -> Stream.iterate(place, folder -> !folder.isEmpty(), FileNames::parentOf)
                    .noneMatch(folder -> leaves.test(FileNames.pathOf(disk.pathOf(folder))));
            if (!disk.samplePaths().stream().allMatch(stays)) {
                writer.put(disk.withSamplePaths(DiskPresence.samplePaths(writer.snapshot().albums().stream()
                        .filter(album ->
                                album.disk() == disk.id() && !album.place().isEmpty())
                        .map(CatalogAlbum::place)
                        .filter(stays)
                        .toList())));
            }
        }
        writer.commit();
    }

    /** Stops the work if the disk of a path has gone. */
    void require(Path path) {
        for (Disk disk : disks) {
            if (path.startsWith(disk.root()) && !isThere(disk)) {
                throw new DiskGoneException(disk);
            }
        }
    }

    /** Reads the disks again, so that every album is filed as a scan files it. A new disk that is empty again is forgotten. */
    void rescan(Scanner scanner, Monitor monitor) {
        List<Disk> filled = new ArrayList<>();
        for (Disk disk : disks) {
            require(disk.root());
            if (!NewDisk.isEmpty(disk.root())) {
                filled.add(disk);
            } else if (disk.id() == addedId()) {
                writer.forget(disk);
            }
        }
        List<String> failures = scanner.rescan(writer, filled, monitor);
        if (!failures.isEmpty()) {
            throw new Failure("the catalog is out of date until the next scan: " + String.join("\n", failures));
        }
    }

    /** As {@link #rescan}, where a failure must not hide the one that stopped the work. */
    void rescanAfterFailure(Scanner scanner, Monitor monitor) {
        try {
            disks.removeIf(disk -> !isThere(disk));
            rescan(scanner, monitor);
        } catch (Failure e) {
            monitor.warn(String.valueOf(e.getMessage()));
        }
    }

    private boolean isThere(Disk disk) {
        return requireNonNull(mounts.get(disk.id())).isThereAndNotReplaced();
    }
}
