package musiclist.scan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.catalog.RemovedAlbum;
import musiclist.catalog.Snapshot;
import musiclist.scan.layout.FoundAlbum;
import musiclist.scan.walk.HashFunctions;
import org.jspecify.annotations.Nullable;

/** Pairs the folders that are new in a scan with the albums that they used to be. */
final class MovedAlbums {
    private final Snapshot catalog;
    private final MovedAlbumFinder missing = new MovedAlbumFinder();
    private final IdentityHashMap<FoundAlbum, CatalogAlbum> sources = new IdentityHashMap<>();

    private final IdentityHashMap<FoundAlbum, CatalogAlbum> sameFiles = new IdentityHashMap<>();
    private final Set<Long> filesMoved = new HashSet<>();

    MovedAlbums(Snapshot catalog, List<RootComparison> comparisons) {
        this.catalog = catalog;
        followFiles(comparisons);
        Map<Long, CatalogAlbum> byId = new HashMap<>();
        for (RootComparison comparison : comparisons) {
            for (CatalogAlbum album : comparison.missing) {
                missing.addGone(RemovedAlbum.of(album));
                byId.put(album.id(), album);
            }
        }
        for (RootComparison comparison : comparisons) {
            for (FoundAlbum found : comparison.arrived) {
                RemovedAlbum match = missing.match(found);
                if (match != null) {
                    sources.put(found, requireNonNull(byId.get(match.id())));
                }
            }
        }
    }

    /**
     * Pairs folders and albums by identical files where one folder has taken another's name, as when a better copy
     * replaces a show.
     */
    private void followFiles(List<RootComparison> comparisons) {
        Map<Long, CatalogAlbum> byFiles = new HashMap<>();
        List<FoundAlbum> folders = new ArrayList<>();
        for (RootComparison comparison : comparisons) {
            for (CatalogAlbum album : comparison.missing) {
                byFiles.put(album.hashes().files(), album);
            }
            for (CatalogAlbum album : comparison.altered.keySet()) {
                byFiles.put(album.hashes().files(), album);
            }
            folders.addAll(comparison.arrived);
            folders.addAll(comparison.altered.values());
        }
        byFiles.remove(0L);
        for (FoundAlbum found : folders) {
            CatalogAlbum album = byFiles.remove(found.hashes().files());
            if (album != null) {
                sameFiles.put(found, album);
                filesMoved.add(album.id());
            }
        }
    }

    /** Returns the album whose added date a folder takes, given the one whose place in the catalog it takes. */
    @Nullable
    CatalogAlbum datedBy(FoundAlbum found, @Nullable CatalogAlbum old) {
        CatalogAlbum same = sameFiles.get(found);
        return same != null || old == null || filesMoved.contains(old.id()) ? same : old;
    }

    /** Returns the album that has moved to this folder within this scan. */
    @Nullable
    CatalogAlbum sourceOf(FoundAlbum found) {
        return sources.get(found);
    }

    List<CatalogAlbum> removed(RootComparison comparison) {
        return comparison.missing.stream()
                .filter(album -> !missing.matched(album.id()))
                .toList();
    }

    /**
     * Returns how many albums would leave the catalog. One that has turned up on another disk since this one was last
     * scanned has only moved, provided that this is the same disk at all. Otherwise a scanned backup would hide any
     * loss.
     */
    int lost(RootComparison comparison) {
        List<CatalogAlbum> removed = removed(comparison);
        if (removed.isEmpty() || !comparison.anyInPlace()) {
            return removed.size();
        }
        Disk disk = requireNonNull(comparison.disk);
        Set<Long> elsewhere = new HashSet<>();
        for (CatalogAlbum album : catalog.albums()) {
            if (album.disk() != disk.id() && album.changed() > disk.scanned()) {
                elsewhere.add(HashFunctions.mix(album.hashes().sizes(), album.added()));
            }
        }
        return (int) removed.stream()
                .filter(album ->
                        !elsewhere.contains(HashFunctions.mix(album.hashes().sizes(), album.added())))
                .count();
    }

    /**
     * Returns the albums from which a folder new to a disk takes its added date: removed ones, and those on other
     * disks.
     */
    MovedAlbumFinder earlier(long disk) {
        MovedAlbumFinder earlier = new MovedAlbumFinder();
        catalog.removedAlbums().forEach(earlier::addGone);
        for (CatalogAlbum album : catalog.albums()) {
            if (album.disk() != disk) {
                earlier.addPresent(RemovedAlbum.of(album));
            }
        }
        return earlier;
    }
}
