package musiclist.scan;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import musiclist.catalog.Disk;
import musiclist.catalog.Listing;
import musiclist.scan.walk.FoundAlbum;
import musiclist.scan.walk.Walk;
import org.jspecify.annotations.Nullable;

/** One root as it is, held against what the catalog knows of its disk. */
final class Comparison {
    final Root root;

    /** What the user calls this disk. */
    final @Nullable String name;

    final Walk walk;
    final @Nullable Disk disk;
    final Map<String, Listing> known;
    /** Albums whose folder is no longer in its place. */
    final List<Listing> missing = new ArrayList<>();
    /** Albums below folders that could not be listed. */
    final List<Listing> unseen = new ArrayList<>();
    /** Folders that the catalog does not have at this path. */
    final List<FoundAlbum> arrived = new ArrayList<>();

    /** Folders that the catalog has at this path, but with other files, by what it has. */
    final IdentityHashMap<Listing, FoundAlbum> altered = new IdentityHashMap<>();

    Comparison(Root root, @Nullable String name, Walk walk, @Nullable Disk disk, Map<String, Listing> known) {
        this.root = root;
        this.name = name;
        this.walk = walk;
        this.disk = disk;
        this.known = known;
        Map<String, Listing> left = new LinkedHashMap<>(known);
        for (FoundAlbum found : walk.albums()) {
            Listing album = left.remove(found.place());
            if (album == null) {
                arrived.add(found);
            } else if (album.marks().files() != found.marks().files()) {
                altered.put(album, found);
            }
        }
        left.forEach((place, album) -> (walk.unseen(place) || hasUnlistedPart(place) ? unseen : missing).add(album));
    }

    /** An album that is nothing but disc folders is not found at all while those cannot be listed. */
    private boolean hasUnlistedPart(String place) {
        return walk.unlisted().stream().anyMatch(folder -> folder.startsWith(place + "/"));
    }

    /** Returns whether any album is still where the catalog has it. */
    boolean anyInPlace() {
        return known.size() > missing.size() + unseen.size();
    }
}
