package musiclist.scan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import musiclist.catalog.Departed;
import musiclist.catalog.Disk;
import musiclist.catalog.Listing;
import musiclist.catalog.Snapshot;
import musiclist.scan.layout.FoundAlbum;
import musiclist.scan.walk.Hashes;
import org.jspecify.annotations.Nullable;

/** Pairs the folders that are new in a scan with the albums that they used to be. */
final class Moves {
    private final Snapshot catalog;
    private final Twins missing = new Twins();
    private final IdentityHashMap<FoundAlbum, Listing> sources = new IdentityHashMap<>();

    private final IdentityHashMap<FoundAlbum, Listing> formerSelves = new IdentityHashMap<>();
    private final Set<Long> movedOn = new HashSet<>();

    Moves(Snapshot catalog, List<Comparison> comparisons) {
        this.catalog = catalog;
        followFiles(comparisons);
        Map<Long, Listing> byId = new HashMap<>();
        for (Comparison comparison : comparisons) {
            for (Listing album : comparison.missing) {
                missing.addGone(Departed.of(album));
                byId.put(album.id(), album);
            }
        }
        for (Comparison comparison : comparisons) {
            for (FoundAlbum found : comparison.arrived) {
                Departed twin = missing.claim(found);
                if (twin != null) {
                    sources.put(found, requireNonNull(byId.get(twin.id())));
                }
            }
        }
    }

    /** Follows the very same files where one folder has taken another's name, as when a better copy replaces a show. */
    private void followFiles(List<Comparison> comparisons) {
        Map<Long, Listing> byFiles = new HashMap<>();
        List<FoundAlbum> folders = new ArrayList<>();
        for (Comparison comparison : comparisons) {
            for (Listing album : comparison.missing) {
                byFiles.put(album.marks().files(), album);
            }
            for (Listing album : comparison.altered.keySet()) {
                byFiles.put(album.marks().files(), album);
            }
            folders.addAll(comparison.arrived);
            folders.addAll(comparison.altered.values());
        }
        byFiles.remove(0L);
        for (FoundAlbum found : folders) {
            Listing album = byFiles.remove(found.marks().files());
            if (album != null) {
                formerSelves.put(found, album);
                movedOn.add(album.id());
            }
        }
    }

    /** Returns the album whose added date a folder takes, given the one whose place in the catalog it takes. */
    @Nullable
    Listing datedBy(FoundAlbum found, @Nullable Listing old) {
        Listing self = formerSelves.get(found);
        return self != null || old == null || movedOn.contains(old.id()) ? self : old;
    }

    /** Returns the album that has moved to this folder within this scan. */
    @Nullable
    Listing sourceOf(FoundAlbum found) {
        return sources.get(found);
    }

    List<Listing> removed(Comparison comparison) {
        return comparison.missing.stream()
                .filter(album -> !missing.claimed(album.id()))
                .toList();
    }

    /**
     * Returns how many albums would be lost track of. One that has turned up on another disk since this one was last
     * scanned has only moved, provided that this is the same disk at all. Otherwise a backup would excuse any loss.
     */
    int lost(Comparison comparison) {
        List<Listing> removed = removed(comparison);
        if (removed.isEmpty() || !comparison.anyInPlace()) {
            return removed.size();
        }
        Disk disk = requireNonNull(comparison.disk);
        Set<Long> elsewhere = new HashSet<>();
        for (Listing album : catalog.albums()) {
            if (album.disk() != disk.id() && album.changed() > disk.scanned()) {
                elsewhere.add(Hashes.mix(album.marks().sizes(), album.added()));
            }
        }
        return (int) removed.stream()
                .filter(album -> !elsewhere.contains(Hashes.mix(album.marks().sizes(), album.added())))
                .count();
    }

    /** Returns the albums from which a folder new to a disk takes its added date: removed ones, and those on other disks. */
    Twins earlier(long disk) {
        Twins earlier = new Twins();
        catalog.departed().forEach(earlier::addGone);
        for (Listing album : catalog.albums()) {
            if (album.disk() != disk) {
                earlier.addPresent(Departed.of(album));
            }
        }
        return earlier;
    }
}
