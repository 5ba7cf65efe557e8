package musiclist.scan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.catalog.Disk;
import musiclist.catalog.Presence;
import musiclist.catalog.Snapshot;
import musiclist.parallel.Workers;
import musiclist.report.Problem;
import musiclist.scan.walk.AudioNames;
import musiclist.scan.walk.Territory;
import musiclist.scan.walk.Walk;
import musiclist.scan.walk.Walker;
import musiclist.text.Counts;
import org.jspecify.annotations.Nullable;

/** The first half of a scan, which changes nothing: walks the roots, recognises their disks, and refuses mass removals. */
final class Survey {
    private final ScanRequest request;
    private final Snapshot catalog;
    private final Tally tally;
    private final Presence presence;
    private final KnownAlbums known;
    private final DiskMatcher matcher;
    private final Set<Long> accountedFor = new HashSet<>();
    private final List<Comparison> comparisons = new ArrayList<>();

    Survey(ScanRequest request, Snapshot catalog, Tally tally) {
        this.request = request;
        this.catalog = catalog;
        this.tally = tally;
        presence = new Presence(catalog.disks());
        known = new KnownAlbums(catalog);
        matcher = new DiskMatcher(catalog.disks(), known, presence);
    }

    /** Returns the roots that may go into the catalog. */
    List<Comparison> run(AudioNames names, Workers workers) {
        List<Root> roots = new RootChoice(catalog, presence, tally).choose(request);
        Territory territory = new Territory(Stream.concat(
                        roots.stream().map(Root::path), catalog.disks().stream().map(Disk::root))
                .toList());
        Map<Root, String> absent = new LinkedHashMap<>();
        for (Root root : roots) {
            // --name is for the first root. Any other lies around it, and is scanned only to hand albums over.
            String name = root.equals(roots.get(0)) ? request.name() : null;
            String absence = Root.absence(root.path());
            if (absence == null) {
                absence = compare(
                        root,
                        name,
                        new Walker(root.path(), root.rules(), names, territory).walkRoot(workers, tally.monitor));
            }
            if (absence != null) {
                absent.put(root, absence);
            }
            if (disksAt(root).isEmpty() && comparisons.stream().noneMatch(kept -> kept.root.equals(root))) {
                territory.release(root.path());
            }
        }
        absent.forEach(this::reportAbsent);
        if (request.folders().isEmpty()) {
            catalog.disks().forEach(this::notePassedOver);
        } else if (!absent.isEmpty() && absent.size() == roots.size() && tally.failures.isEmpty()) {
            tally.failures.add("none of the roots that ml.ini lists is online");
        }
        while (refuseOne()) {
            tally.monitor.stopIfCancelled();
        }
        return comparisons;
    }

    /** Returns why the root counts as offline after all, or null. */
    private @Nullable String compare(Root root, @Nullable String name, Walk walk) {
        if (walk.unlisted().contains("") || Root.absence(root.path()) != null) {
            return "it went away during the scan";
        }
        if (walk.artists().isEmpty() && walk.unlisted().isEmpty()) {
            if (!disksAt(root).isEmpty()) {
                return "it holds no artist folder";
            }
            tally.warn(root.problems());
            tally.warn(root.raw(), walk.problems());
            tally.skip(root, walk.skips());
            tally.monitor.note(root.raw() + " holds no artist folder. A root is the folder above Artist/Album/track.");
            return null;
        }
        Disk disk = matcher.match(root, walk, name);
        if (disk != null) {
            accountedFor.add(disk.id());
        }
        comparisons.add(new Comparison(root, name, walk, disk, known.on(disk)));
        return null;
    }

    private void reportAbsent(Root root, String why) {
        List<Disk> disks = disksAt(root);
        if (root.named()) {

            tally.failures.add("cannot scan " + root.raw() + ": " + why
                    + (disks.isEmpty()
                            ? ""
                            : ". Is the disk " + names(disks) + " plugged in? Its albums stay in the catalog."));
        } else if (!disks.isEmpty()) {
            disks.forEach(this::notePassedOver);
        } else if (root.listedBy() != null) {
            tally.warn(root.problems());
            tally.warn(List.of(
                    new Problem(root.raw(), "is listed in ml.ini, but cannot be scanned: " + why, "plug it in")));
        }
    }

    private void notePassedOver(Disk disk) {
        if (accountedFor.add(disk.id())) {
            tally.monitor.note(
                    presence.online(disk)
                            ? "Passed over \"" + disk.name() + "\" (" + disk.path()
                                    + "): its ml.ini no longer lists it. \"forget\" drops its albums."
                            : "Passed over \"" + disk.name() + "\" (" + disk.path()
                                    + "): offline. Its albums stay in the catalog.");
        }
    }

    private List<Disk> disksAt(Root root) {
        return catalog.disks().stream()
                .filter(disk -> disk.path().equals(root.raw()))
                .toList();
    }

    /** Drops a root that would lose too much. The moves into it are then no moves, so the others are judged again. */
    private boolean refuseOne() {
        Moves moves = new Moves(catalog, comparisons);
        for (Comparison comparison : comparisons) {
            String objection = objection(comparison, moves.lost(comparison));
            if (objection != null) {
                tally.failures.add(objection);
                comparisons.remove(comparison);
                return true;
            }
        }
        return false;
    }

    /** Where nothing of a disk is left, only the user can say that it is that disk, and --prune alone does not say so. */
    private @Nullable String objection(Comparison comparison, int lost) {
        Disk disk = comparison.disk;
        if (disk == null || lost == 0) {
            return null;
        }
        Root root = comparison.root;
        boolean strange = !comparison.anyInPlace() && lost == comparison.missing.size();
        if (strange && comparison.name == null && disksAt(root).size() > 1) {
            return "no album of " + names(disksAt(root)) + " is in " + root.raw() + ", so nothing there was changed.\n"
                    + "  Say which disk this is with --name, and add --prune if its albums are gone.";
        }
        boolean most = lost > 1 && lost * 2 > comparison.known.size();
        boolean allowed = request.prune()
                ? root.named() || !(most && strange)
                : !most && !(strange && !disk.path().equals(root.raw()));
        return allowed
                ? null
                : lost + " of the " + Counts.of(comparison.known.size(), "album") + " of \"" + disk.name() + "\" "
                        + (lost == 1 ? "is" : "are") + " not in " + root.raw() + ", so nothing there was changed.\n"
                        + "  If they are gone, name that folder and scan it with --prune.\n"
                        + "  If this is another disk, scan it with --name and a new name.";
    }

    private static String names(List<Disk> disks) {
        return disks.stream().map(disk -> '"' + disk.name() + '"').collect(Collectors.joining(" or "));
    }
}
