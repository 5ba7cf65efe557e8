package musiclist.scan;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import musiclist.base.parallel.Workers;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.catalog.Volume;
import musiclist.scan.layout.FoundAlbum;
import musiclist.scan.layout.RootAlbums;
import org.jspecify.annotations.Nullable;

/** The differences between a root as it is now and the catalog's record of its disk. */
final class RootComparison {
    final Root root;
    final Volume volume;

    /** What the user calls this disk. */
    final @Nullable String name;

    final RootAlbums walk;

    /** Those that walked the root. Its albums are read with the number that they have found. */
    final Workers workers;

    final @Nullable Disk disk;
    final Map<String, CatalogAlbum> known;
    /** Albums whose folder is no longer in its place. */
    final List<CatalogAlbum> missing = new ArrayList<>();
    /** Albums whose folder is there, but whose files now belong to other albums. */
    final List<CatalogAlbum> regrouped = new ArrayList<>();

    final Regrouping regrouping;

    /** The layout that was stated for the disk, as typed. */
    final @Nullable String layout;

    /** Albums below folders that could not be listed. */
    final List<CatalogAlbum> unseen = new ArrayList<>();
    /** Folders that the catalog does not have at this path. */
    final List<FoundAlbum> arrived = new ArrayList<>();

    /** Albums that are in their place but have other files, each with the folder as it is now. */
    final IdentityHashMap<CatalogAlbum, FoundAlbum> altered = new IdentityHashMap<>();

    RootComparison(
            Root root,
            Volume volume,
            @Nullable String name,
            RootAlbums walk,
            @Nullable String layout,
            @Nullable Disk disk,
            KnownAlbums catalog,
            Workers workers) {
        this.root = root;
        this.volume = volume;
        this.name = name;
        this.walk = walk;
        this.disk = disk;
        this.layout = layout;
        this.workers = workers;
        known = catalog.on(disk);
        Map<String, CatalogAlbum> left = new LinkedHashMap<>(known);
        for (FoundAlbum found : walk.albums()) {
            CatalogAlbum album = left.remove(found.place());
            if (album == null) {
                arrived.add(found);
            } else if (album.hashes().files() != found.hashes().files()) {
                altered.put(album, found);
            }
        }
        left.forEach((place, album) -> (walk.unseen(place) || hasUnlistedPart(place) ? unseen : missing).add(album));
        regrouping = catalog.regrouping(
                Stream.concat(missing.stream(), altered.keySet().stream()).toList(), walk);
        missing.removeIf(album -> regrouping.covers(album) && regrouped.add(album));
    }

    /** An album that is nothing but disc folders is not found at all while those cannot be listed. */
    private boolean hasUnlistedPart(String place) {
        return walk.unlisted().stream().anyMatch(folder -> place.isEmpty() || folder.startsWith(place + "/"));
    }

    /** Returns whether any album is still where the catalog has it. */
    boolean anyInPlace() {
        return known.size() > missing.size() + unseen.size();
    }
}
