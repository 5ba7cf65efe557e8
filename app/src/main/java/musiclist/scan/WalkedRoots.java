package musiclist.scan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import musiclist.album.naming.Layout;
import musiclist.base.files.RealPaths;
import musiclist.base.parallel.Workers;
import musiclist.base.report.Problem;
import musiclist.catalog.Disk;
import musiclist.catalog.DiskPresence;
import musiclist.catalog.Snapshot;
import musiclist.catalog.Volume;
import musiclist.scan.layout.RootAlbums;
import musiclist.scan.walk.AudioNames;
import musiclist.scan.walk.Tree;
import musiclist.scan.walk.VisitedFolders;
import musiclist.scan.walk.Walker;
import org.jspecify.annotations.Nullable;

/** The first half of a scan, which changes nothing: walks the roots and recognises their disks. */
final class WalkedRoots {
    private final ScanRequest request;
    private final Snapshot catalog;
    private final ScanCounter counter;
    private final DiskPresence presence;
    private final KnownAlbums known;
    private final DiskMatcher matcher;
    private final Set<Long> accountedFor = new HashSet<>();
    private final List<RootComparison> comparisons = new ArrayList<>();

    WalkedRoots(ScanRequest request, Snapshot catalog, ScanCounter counter) {
        this.request = request;
        this.catalog = catalog;
        this.counter = counter;
        presence = new DiskPresence(catalog.disks());
        known = new KnownAlbums(catalog);
        matcher = new DiskMatcher(catalog, known, presence, counter.monitor);
    }

    /** Returns the roots that may go into the catalog. */
    List<RootComparison> run(AudioNames names) {
        List<Root> roots = new RootChoice(catalog, presence, counter).choose(request);
        VisitedFolders visited = new VisitedFolders(Stream.concat(
                        roots.stream().map(Root::path), catalog.disks().stream().map(Disk::root))
                .toList());
        Map<Root, String> absent = new LinkedHashMap<>();
        for (Root root : roots) {
            // --name is for the first root. Any other lies around it, and is scanned only for the albums that move out
            // of it.
            String name = root.path().equals(roots.get(0).path()) ? request.name() : null;
            String absence = Root.absence(root.path());
            if (absence == null) {
                Workers workers = request.newWorkers(counter.monitor);
                Tree tree = new Walker(root.path(), root.rules(), names, visited, workers).walkRoot(counter.monitor);
                absence = compare(root, name, tree, workers);
            }
            if (absence != null) {
                absent.put(root, absence);
            }
            if (root.disksIn(catalog).isEmpty()
                    && comparisons.stream().noneMatch(kept -> kept.root.path().equals(root.path()))) {
                visited.release(root.path());
            }
        }
        absent.forEach(this::reportAbsent);
        if (request.folders().isEmpty()) {
            catalog.disks()
                    .forEach(disk ->
                            notePassedOver(disk, "its ml.ini no longer lists it. \"forget\" drops its albums."));
        } else if (!absent.isEmpty() && absent.size() == roots.size() && counter.failures.isEmpty()) {
            counter.failures.add("none of the roots that ml.ini lists is online");
        }
        return new RemovalGuard(catalog, known, request.prune(), counter).admit(comparisons);
    }

    /** Returns why the root counts as offline after all, or null. */
    private @Nullable String compare(Root root, @Nullable String name, Tree tree, Workers workers) {
        List<Disk> here = root.disksIn(catalog);
        RootAlbums walk = new RootAlbums(tree, parse(layoutOf(root, here.size() == 1 ? here.get(0) : null)));
        if (walk.unlisted().contains("") || Root.absence(root.path()) != null) {
            return "it went away during the scan";
        }
        if (walk.albums().isEmpty()
                && walk.topFolders().isEmpty()
                && walk.unlisted().isEmpty()) {
            if (!here.isEmpty()) {
                return "it holds no music";
            }
            counter.warn(root.problems());
            counter.warn(root.raw(), walk.problems());
            counter.skip(root, walk.skips());
            counter.monitor.note(root.shown() + " holds no music.");
            return null;
        }
        Volume volume = Volume.of(root.path());
        Disk disk = matcher.match(root, volume, walk, name);
        if (disk != null) {
            accountedFor.add(disk.id());
        }
        String layout = layoutOf(root, disk);
        comparisons.add(
                new RootComparison(root, volume, name, walk.under(parse(layout)), layout, disk, known, workers));
        return null;
    }

    /** A layout from --layout is kept until ml.ini's own layout changes. */
    private @Nullable String layoutOf(Root root, @Nullable Disk disk) {
        boolean asked = root.named()
                || request.folders().isEmpty()
                || (root.listedBy() != null
                        && request.folders().stream().map(RealPaths::of).anyMatch(root.listedBy()::equals));
        if (request.layout() != null && asked) {
            return request.layout();
        }
        return disk != null
                        && Objects.equals(disk.rules().layout(), root.rules().layout())
                ? disk.layout()
                : root.rules().layout();
    }

    private static @Nullable Layout parse(@Nullable String layout) {
        return layout == null ? null : Layout.parse(layout);
    }

    private void reportAbsent(Root root, String why) {
        List<Disk> disks = root.disksIn(catalog);
        if (root.named()) {

            counter.failures.add("cannot scan " + root.shown() + ": " + why
                    + (disks.isEmpty()
                            ? ""
                            : ". Is the disk " + Root.names(disks) + " plugged in? Its albums stay in the catalog."));
        } else if (!disks.isEmpty()) {
            disks.forEach(disk -> notePassedOver(disk, why + "."));
        } else if (root.listedBy() != null) {
            counter.warn(root.problems());
            counter.warn(List.of(
                    new Problem(root.raw(), "is listed in ml.ini, but cannot be scanned: " + why, "plug it in")));
        }
    }

    private void notePassedOver(Disk disk, String whyIfOnline) {
        if (accountedFor.add(disk.id())) {
            String why = presence.online(disk) ? whyIfOnline : "offline. Its albums stay in the catalog.";
            counter.monitor.note("Passed over \"" + disk.name() + "\" (" + disk.shownPath() + "): " + why);
        }
    }
}
