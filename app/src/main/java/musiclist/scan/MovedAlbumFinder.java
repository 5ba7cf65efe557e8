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
    /** Above this, equal sizes of the audio files are not a coincidence. */
    private static final long DISTINCTIVE_SIZE = 1 << 20;

    private final Map<Long, List<RemovedAlbum>> byFiles = new HashMap<>();
    private final Map<Long, List<RemovedAlbum>> byOneFile = new HashMap<>();
    private final Map<Long, List<RemovedAlbum>> bySizes = new HashMap<>();
    private final Set<Long> matched = new HashSet<>();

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
        byOneFile.computeIfAbsent(hashes.oneFile(), hash -> new ArrayList<>(1)).add(album);
        if (alsoBySizes) {
            bySizes.computeIfAbsent(hashes.sizes(), hash -> new ArrayList<>(1)).add(album);
        }
    }

    /** Returns the album that the folder used to be. Each album is matched only once. */
    @Nullable
    RemovedAlbum match(FoundAlbum found) {
        if (byOneFile.isEmpty()) {
            return null;
        }
        FolderHashes hashes = found.hashes();
        RemovedAlbum match = pick(byFiles.get(hashes.files()), found, true);
        match = match != null ? match : pick(byOneFile.get(hashes.oneFile()), found, true);
        match = match != null ? match : pick(bySizes.get(hashes.sizes()), found, found.bytes() > DISTINCTIVE_SIZE);
        if (match != null) {
            matched.add(match.id());
        }
        return match;
    }

    boolean matched(long id) {
        return matched.contains(id);
    }

    private @Nullable RemovedAlbum pick(
            @Nullable List<RemovedAlbum> candidates, FoundAlbum found, boolean underAnyName) {
        RemovedAlbum picked = null;
        for (RemovedAlbum candidate : candidates == null ? List.<RemovedAlbum>of() : candidates) {
            if (!matched.contains(candidate.id())) {
                if (FileNames.lastName(candidate.key()).equals(FileNames.lastName(found.place()))) {
                    return candidate;
                }
                picked = picked == null && underAnyName ? candidate : picked;
            }
        }
        return picked;
    }
}
