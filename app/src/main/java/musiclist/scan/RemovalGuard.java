package musiclist.scan;

import java.util.ArrayList;
import java.util.List;
import musiclist.base.text.Counts;
import musiclist.catalog.Disk;
import musiclist.catalog.Snapshot;
import org.jspecify.annotations.Nullable;

/** Refuses to scan a root where an unrelated disk or a backup may be mounted in place of the known disk. */
final class RemovalGuard {
    private final Snapshot catalog;
    private final KnownAlbums known;
    private final boolean prune;
    private final ScanCounter counter;

    RemovalGuard(Snapshot catalog, KnownAlbums known, boolean prune, ScanCounter counter) {
        this.catalog = catalog;
        this.known = known;
        this.prune = prune;
        this.counter = counter;
    }

    /** Returns the comparisons that may go into the catalog, and records a failure for each of the others. */
    List<RootComparison> admit(List<RootComparison> all) {
        List<RootComparison> admitted = new ArrayList<>(all);
        while (refuseOne(admitted)) {
            counter.monitor.stopIfCancelled();
        }
        return admitted;
    }

    /** Drops a root that would lose too much. That cancels the moves into it, so the others are checked again. */
    private boolean refuseOne(List<RootComparison> comparisons) {
        MovedAlbums moves = new MovedAlbums(catalog, comparisons);
        for (RootComparison comparison : comparisons) {
            int lost = moves.lost(comparison);
            String refusal = refusal(comparison, lost);
            refusal = refusal != null ? refusal : refusalOfCopy(comparison, lost);
            if (refusal != null) {
                counter.failures.add(refusal);
                comparisons.remove(comparison);
                return true;
            }
        }
        return false;
    }

    /**
     * Where nothing of a disk is left, only the user can say that it is that disk, and --prune alone does not say so.
     */
    private @Nullable String refusal(RootComparison comparison, int lost) {
        Disk disk = comparison.disk;
        if (disk == null || lost == 0) {
            return null;
        }
        Root root = comparison.root;
        boolean noneFound = !comparison.anyInPlace() && lost == comparison.missing.size();
        if (noneFound && comparison.name == null && root.disksIn(catalog).size() > 1) {
            return "no album of " + Root.names(root.disksIn(catalog)) + " is in " + root.shown()
                    + ", so nothing there was changed.\n"
                    + "  Say which disk this is with --name, and add --prune if its albums are gone.";
        }
        boolean most = lost > 1 && lost * 2 > comparison.known.size();
        boolean allowed =
                prune ? root.named() || !(most && noneFound) : !most && !(noneFound && !disk.wasAt(root.path()));
        return allowed
                ? null
                : lost + " of the " + Counts.of(comparison.known.size(), "album") + " of \"" + disk.name() + "\" "
                        + (lost == 1 ? "is" : "are") + " not in " + root.shown() + ", so nothing there was changed.\n"
                        + "  If they are gone, name that folder and scan it with --prune.\n"
                        + "  If this is another disk, scan it with --name and a new name.";
    }

    /** A backup at its original's path has most of the albums, and must not remove or outdate the others. */
    private @Nullable String refusalOfCopy(RootComparison comparison, int lost) {
        Disk disk = comparison.disk;
        if (disk == null || comparison.name != null) {
            return null;
        }
        String found;
        if (comparison.volume.differsFrom(disk.volume())) {
            found = "another volume than \"" + disk.name() + "\"";
        } else if (lost > 0
                && !prune
                && new DiskLikeness(disk, comparison.walk, comparison.volume, known, catalog).holdsOnlyCopies()) {
            found = "what looks like a copy of \"" + disk.name() + "\" without " + lost + " of its albums";
        } else {
            return null;
        }
        return comparison.root.shown() + " holds " + found + ", so nothing there was changed.\n"
                + "  If this is a backup or another disk, scan it with --name and a new name.\n"
                + "  If it is \"" + disk.name() + "\" or replaces it, scan it with --name \"" + disk.name() + "\".";
    }
}
