package musiclist.folder;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import musiclist.catalog.Disk;
import musiclist.catalog.DiskGoneException;
import musiclist.catalog.DiskPresence;
import musiclist.catalog.Snapshot;
import musiclist.scan.Scope;

/** Checks that the disks of the files in a change are online. Each call looks anew, since a disk may be unplugged at any moment. */
public final class DiskCheck {
    private final Snapshot catalog;
    private final Map<Path, Set<Long>> disksOfFiles = new HashMap<>();

    public DiskCheck(Snapshot catalog) {
        this.catalog = catalog;
    }

    /** Takes a file that was planned from an earlier state of the catalog, and refuses if its disk has since moved. */
    public void expect(Path file, Scope scope) {
        Set<Long> ids = diskIds(scope);
        if (!idsAround(file).containsAll(ids)) {
            throw new Failure("another ml has moved or forgotten the disk of " + FileNames.display(file)
                    + ", so nothing was changed");
        }
        disksOfFiles.put(file, ids);
    }

    /** Refuses a change that has not begun. */
    public void requireAll(Collection<Path> files) {
        Map<Long, Boolean> online = new HashMap<>();
        for (Path file : files) {
            Optional<Disk> away = offlineDisk(file, disk -> online.computeIfAbsent(disk.id(), id -> isOnline(disk)));
            if (away.isPresent()) {
                throw new Failure("the disk \"" + away.get().name() + "\" (last seen at "
                        + away.get().shownPath() + ") is offline, so nothing was changed. Plug it in and try again.");
            }
        }
    }

    /** Stops a change that is under way. */
    void require(Path file) {
        offlineDisk(file, this::isOnline).ifPresent(disk -> DiskGoneException.check(disk, catalog.disks()));
    }

    /** Returns the part of a scope that is on online disks. */
    Scope online(Scope scope) {
        Set<Long> ids = diskIds(scope);
        ids.removeIf(id -> !isOnline(catalog.disk(id)));
        return new Scope(
                scope.albums().stream()
                        .filter(album -> ids.contains(album.disk()))
                        .toList(),
                scope.artists().stream()
                        .filter(artist -> ids.contains(artist.disk()))
                        .toList(),
                scope.disks().stream().filter(disk -> ids.contains(disk.id())).toList());
    }

    private boolean isOnline(Disk disk) {
        return DiskPresence.isThereNow(disk, catalog.disks());
    }

    /** The journal records paths and no disks, so for its files it is enough that any disk with that root is online. */
    private Optional<Disk> offlineDisk(Path file, Predicate<Disk> online) {
        Set<Long> ids = disksOfFiles.get(file);
        List<Disk> disks = (ids != null ? ids : idsAround(file))
                .stream().map(catalog::disk).toList();
        return disks.stream().anyMatch(online)
                ? Optional.empty()
                : disks.stream().findFirst();
    }

    private Set<Long> idsAround(Path file) {
        return catalog.disks().stream()
                .filter(disk ->
                        file.startsWith(disk.root()) || disk.listFolder().equals(file.getParent()))
                .map(Disk::id)
                .collect(Collectors.toSet());
    }

    private static Set<Long> diskIds(Scope scope) {
        Set<Long> ids = new HashSet<>();
        scope.albums().forEach(album -> ids.add(album.disk()));
        scope.artists().forEach(artist -> ids.add(artist.disk()));
        scope.disks().forEach(disk -> ids.add(disk.id()));
        return ids;
    }
}
