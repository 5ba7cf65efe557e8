package musiclist.scan;

import java.nio.file.Files;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import musiclist.base.report.Monitor;
import musiclist.base.text.FileNames;
import musiclist.catalog.Disk;
import musiclist.catalog.DiskPresence;
import musiclist.catalog.Snapshot;
import musiclist.catalog.Volume;
import musiclist.scan.layout.RootAlbums;
import org.jspecify.annotations.Nullable;

/** Recognises a disk by its contents, at its old path or a new one. In doubt, a root is a new disk. */
final class DiskMatcher {
    /** Where nothing matches, the largest disk is taken, so that the guard against mass removal applies. */
    private static final Comparator<DiskLikeness> BEST = Comparator.comparing(DiskLikeness::provenSame)
            .thenComparing(likeness -> likeness.similar() && likeness.lacking.isEmpty())
            .thenComparingInt(likeness -> likeness.untouched)
            .thenComparingInt(likeness -> likeness.alike + likeness.inPlace)
            .thenComparingInt(likeness -> likeness.alike > 0 ? -likeness.lacking.size() : likeness.albums);

    private final Snapshot catalog;
    private final KnownAlbums known;
    private final DiskPresence presence;
    private final Monitor monitor;
    private final Set<Long> taken = new HashSet<>();

    DiskMatcher(Snapshot catalog, KnownAlbums known, DiskPresence presence, Monitor monitor) {
        this.catalog = catalog;
        this.known = known;
        this.presence = presence;
        this.monitor = monitor;
    }

    /** Returns the known disk that a root is, or null for a new one. */
    @Nullable
    Disk match(Root root, Volume volume, RootAlbums walk, @Nullable String name) {
        Disk disk = name == null ? null : calledAlready(root, name);
        List<Disk> candidates = candidates(root);
        if (disk == null && name == null && candidates.size() == 1 && isAt(candidates.get(0), root)) {
            disk = candidates.get(0);
        } else if (disk == null && !candidates.isEmpty()) {
            List<DiskLikeness> all = candidates.stream()
                    .map(candidate -> new DiskLikeness(candidate, walk, volume, known, catalog))
                    .toList();
            disk = name == null ? recognise(root, volume, all) : renamed(root, all);
            if (disk == null) {
                noteSimilarDisk(root, volume, all);
            }
        }
        if (disk != null) {
            taken.add(disk.id());
        }
        return disk;
    }

    private @Nullable Disk calledAlready(Root root, String name) {
        for (Disk disk : catalog.disks()) {
            if (disk.name().equalsIgnoreCase(name)) {
                if (!isAt(disk, root) && presence.online(disk)) {
                    throw disk.nameIsTaken();
                }
                return disk;
            }
        }
        return null;
    }

    /**
     * A disk that was last at this path on another volume is the last choice, and {@link RemovalGuard} then requires
     * --name.
     */
    private @Nullable Disk recognise(Root root, Volume volume, List<DiskLikeness> all) {
        Predicate<DiskLikeness> sameVolume = likeness -> !volume.differsFrom(likeness.disk.volume());
        return all.stream()
                .filter(likeness ->
                        isAt(likeness.disk, root) || (sameVolume.test(likeness) && hasMovedHere(likeness, root)))
                .max(Comparator.comparing(sameVolume::test).thenComparing(BEST))
                .map(likeness -> likeness.disk)
                .orElse(null);
    }

    /**
     * Albums may be missing only if the others are provably the scanned files. A partial copy would remove the rest.
     */
    private boolean hasMovedHere(DiskLikeness likeness, Root root) {
        if (likeness.provenSame() && likeness.untouched * 2 > likeness.albums) {
            return (likeness.similar() || likeness.inPlace * 2 > likeness.albums) && !stillAtOldPath(likeness);
        }
        return likeness.similar() && likeness.complete(root);
    }

    /** A disk from which most albums were moved away looks offline, but the others are still at its path. */
    private boolean stillAtOldPath(DiskLikeness likeness) {
        Disk disk = likeness.disk;
        return !disk.isForeign()
                && catalog.disks().stream()
                        .noneMatch(other -> other.path().equals(disk.path()) && presence.online(other))
                && likeness.lacking.stream()
                        .anyMatch(place -> !place.isEmpty() && Files.exists(FileNames.pathOf(disk.pathOf(place))));
    }

    /** A new name renames a known disk only if this is provably that disk. */
    private @Nullable Disk renamed(Root root, List<DiskLikeness> all) {
        return all.stream()
                .filter(likeness -> likeness.provenSame() && (isAt(likeness.disk, root) || !stillAtOldPath(likeness)))
                .max(BEST)
                .map(likeness -> likeness.disk)
                .orElse(null);
    }

    /** Notes a similar disk, but only where the file system cannot show whether this is that disk. */
    private void noteSimilarDisk(Root root, Volume volume, List<DiskLikeness> all) {
        all.stream()
                .filter(likeness ->
                        likeness.similar() && !volume.keepsChangeTimes() && !volume.differsFrom(likeness.disk.volume()))
                .max(BEST)
                .ifPresent(likeness -> monitor.note(root.shown() + " has albums of \"" + likeness.disk.name()
                        + "\", but may be a copy of it, so it counts as a new disk. If it is the same disk,"
                        + " forget the new one and scan with --name \"" + likeness.disk.name() + "\"."));
    }

    private List<Disk> candidates(Root root) {
        return catalog.disks().stream()
                .filter(disk -> !taken.contains(disk.id()))
                .filter(disk -> isAt(disk, root) || !presence.online(disk))
                .toList();
    }

    private static boolean isAt(Disk disk, Root root) {
        return disk.wasAt(root.path());
    }
}
