package musiclist.scan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import musiclist.album.ini.IniKind;
import musiclist.base.files.DiskSpelling;
import musiclist.base.files.RealPaths;
import musiclist.base.report.UsageError;
import musiclist.base.text.FileNames;
import musiclist.catalog.Disk;
import musiclist.catalog.DiskPresence;
import musiclist.catalog.Snapshot;
import musiclist.scan.walk.IniFiles;
import musiclist.scan.walk.Skips;
import org.jspecify.annotations.Nullable;

/** Turns the folders that the user named, or the known disks, into the roots that a scan goes through. */
final class RootChoice {
    private final Snapshot catalog;
    private final DiskPresence presence;
    private final ScanCounter counter;
    private final Map<Path, Root> roots = new LinkedHashMap<>();

    RootChoice(Snapshot catalog, DiskPresence presence, ScanCounter counter) {
        this.catalog = catalog;
        this.presence = presence;
        this.counter = counter;
    }

    List<Root> choose(ScanRequest request) {
        if (request.folders().isEmpty()) {
            catalog.disks().stream().filter(disk -> !disk.isForeign()).forEach(this::addKnown);
        }
        for (Path folder : request.folders()) {
            Path real = RealPaths.of(folder);
            addNamed(catalog.disks().isEmpty() ? real : RealPaths.of(DiskSpelling.of(real)), request.name() != null);
        }
        if (request.name() != null && roots.size() > 1) {
            throw new UsageError(
                    "--name names one disk, but this scan covers " + roots.size() + " roots. Name one root.");
        }
        for (Root root : List.copyOf(roots.values())) {
            Disk outer = around(root.path());
            if (outer != null && holdsAlbumsIn(outer, root.path())) {
                addKnown(outer); // Its albums in there move to the inner root.
            }
        }
        return roots.values().stream()
                .map(root -> request.rebuild() ? root : withKnownRules(root))
                .toList();
    }

    /** While an ml.ini cannot be read its last settings apply, or the folders that it excludes would be cataloged. */
    private Root withKnownRules(Root root) {
        for (Disk disk : catalog.disks()) {
            if (disk.root().equals(root.path()) && lacksItsIni(root, disk) && presence.online(disk)) {
                counter.monitor.note("An ml.ini of \"" + disk.name()
                        + "\" is out of reach, so the title and rules of its last scan apply."
                        + " --rebuild drops them.");
                Path list = disk.listedBy() == null ? root.listedBy() : disk.listFolder();
                return new Root(root.path(), list, root.named(), disk.rules(), disk.iniTitle(), root.problems());
            }
        }
        return root;
    }

    private static boolean lacksItsIni(Root root, Disk disk) {
        return (disk.listedBy() != null && root.listedBy() == null && RootLists.outOfReach(disk.listFolder()))
                || (!root.problems().isEmpty() && RootLists.outOfReach(root.path()));
    }

    private void addKnown(Disk disk) {
        if (!roots.containsKey(disk.root()) && disk.listedBy() != null) {
            RootLists.expand(FileNames.pathOf(disk.listedBy()), false).roots().stream()
                    .filter(root -> root.listedBy() != null)
                    .forEach(this::add);
        }
        if (!roots.containsKey(disk.root())) {
            RootLists.expand(disk.root(), false).roots().forEach(this::add);
        }
    }

    private void addNamed(Path folder, boolean ownName) {
        if (!ownName && addRootThatCovers(folder)) {
            return;
        }
        for (Disk disk : catalog.disks()) {
            if (disk.listedBy() != null && disk.root().equals(folder)) {
                // It keeps the rules and the title of the list that it came from.
                RootLists.expand(FileNames.pathOf(disk.listedBy()), false).roots().stream()
                        .filter(root -> root.path().equals(folder))
                        .forEach(root -> roots.put(
                                folder,
                                new Root(folder, root.listedBy(), true, root.rules(), root.title(), root.problems())));
            }
        }
        RootLists.Expansion expansion = RootLists.expand(folder, true);
        counter.warn(expansion.problems());
        expansion.roots().forEach(this::add);
        if (expansion.roots().isEmpty()) {
            counter.monitor.note("The ml.ini in " + FileNames.display(folder)
                    + " names only other lists, and none of them names a root.");
        }
    }

    /** Returns whether the folder is a part of a known root, or that root under another path. */
    private boolean addRootThatCovers(Path folder) {
        Disk outer = around(folder);
        if (outer != null && isPartOf(outer, folder)) {
            addInstead(outer, FileNames.display(folder) + " lies in the root ");
            return true;
        }
        if (catalog.disks().stream().noneMatch(disk -> disk.wasAt(folder))) {
            for (Disk disk : catalog.disks()) {
                if (presence.isAlsoAt(disk, folder)) {
                    addInstead(disk, FileNames.display(folder) + " is the same folder as the root ");
                    return true;
                }
            }
        }
        return false;
    }

    private void addInstead(Disk disk, String reason) {
        counter.monitor.note(
                reason + disk.shownPath() + ", so that is scanned. To make it a root of its own, give it a --name.");
        addKnown(disk);
    }

    private void add(Root root) {
        roots.putIfAbsent(root.path(), root);
    }

    /** Returns the innermost online disk that has the folder somewhere below it. */
    private @Nullable Disk around(Path folder) {
        return catalog.disks().stream()
                .filter(disk -> folder.startsWith(disk.root()) && !folder.equals(disk.root()) && presence.online(disk))
                .max(Comparator.comparingInt(disk -> disk.path().length()))
                .orElse(null);
    }

    private boolean isPartOf(Disk outer, Path folder) {
        return Files.isDirectory(folder)
                && catalog.disks().stream().noneMatch(disk -> disk.root().equals(folder))
                && !hasListIni(folder)
                && new Skips(outer.rules()).reaches(FileNames.below(outer.root(), folder));
    }

    private static boolean hasListIni(Path folder) {
        try {
            return Files.exists(IniFiles.in(folder, IniKind.LIST));
        } catch (IOException e) {
            return false; // The scan of the outer root reports the folder.
        }
    }

    private boolean holdsAlbumsIn(Disk outer, Path folder) {
        String prefix = FileNames.below(outer.root(), folder) + "/";
        return catalog.albums().stream()
                .anyMatch(album -> album.disk() == outer.id() && (album.place() + "/").startsWith(prefix));
    }
}
