package musiclist.scan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import musiclist.base.text.FileNames;
import musiclist.catalog.FolderHashes;
import musiclist.catalog.RemovedAlbum;
import musiclist.scan.layout.FoundAlbum;
import org.jspecify.annotations.Nullable;

/** Finds, among albums known under other paths, the one that a folder used to be. */
final class MovedAlbumFinder {
    /** Above this, audio files of the very same sizes are no chance. */
    private static final long TELLING_SIZE = 1 << 20;

    private final Map<Long, List<RemovedAlbum>> byFiles = new HashMap<>();
    private final Map<Long, List<RemovedAlbum>> byAnchor = new HashMap<>();
    private final Map<Long, List<RemovedAlbum>> bySizes = new HashMap<>();
    private final Set<Long> claimed = new HashSet<>();

    /** Adds an album that is no longer in its place. */
    void addGone(RemovedAlbum album) {
        add(album, true);
    }

    /** Adds an album that may well still be in its place, where an empty folder of the same name proves nothing. */
    void addPresent(RemovedAlbum album) {
        add(album, album.bytes() > 0);
    }

    private void add(RemovedAlbum album, boolean alsoBySizes) {
        FolderHashes hashes = album.hashes();
        if (hashes.files() != 0) {
            byFiles.computeIfAbsent(hashes.files(), hash -> new ArrayList<>(1)).add(album);
        }
        byAnchor.computeIfAbsent(hashes.anchor(), hash -> new ArrayList<>(1)).add(album);
        if (alsoBySizes) {
            bySizes.computeIfAbsent(hashes.sizes(), hash -> new ArrayList<>(1)).add(album);
        }
    }

    /** Returns the folder's twin, and gives that to no other folder. */
    @Nullable
    RemovedAlbum claim(FoundAlbum found) {
        if (byAnchor.isEmpty()) {
            return null;
        }
        FolderHashes hashes = found.hashes();
        RemovedAlbum twin = pick(byFiles.get(hashes.files()), found, true);
        twin = twin != null ? twin : pick(byAnchor.get(hashes.anchor()), found, true);
        twin = twin != null ? twin : pick(bySizes.get(hashes.sizes()), found, found.bytes() > TELLING_SIZE);
        if (twin != null) {
            claimed.add(twin.id());
        }
        return twin;
    }

    boolean claimed(long id) {
        return claimed.contains(id);
    }

    private @Nullable RemovedAlbum pick(
            @Nullable List<RemovedAlbum> candidates, FoundAlbum found, boolean underAnyName) {
        RemovedAlbum picked = null;
        for (RemovedAlbum candidate : candidates == null ? List.<RemovedAlbum>of() : candidates) {
            if (!claimed.contains(candidate.id())) {
                if (FileNames.lastName(candidate.key()).equals(FileNames.lastName(found.place()))) {
                    return candidate;
                }
                picked = picked == null && underAnyName ? candidate : picked;
            }
        }
        return picked;
    }
}
