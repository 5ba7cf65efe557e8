package musiclist.scan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import musiclist.base.text.FileNames;
import musiclist.catalog.Departed;
import musiclist.catalog.Marks;
import musiclist.scan.layout.FoundAlbum;
import org.jspecify.annotations.Nullable;

/** Finds, among albums known under other paths, the one that a folder used to be. */
final class Twins {
    /** Above this, audio files of the very same sizes are no chance. */
    private static final long TELLING_SIZE = 1 << 20;

    private final Map<Long, List<Departed>> byFiles = new HashMap<>();
    private final Map<Long, List<Departed>> byAnchor = new HashMap<>();
    private final Map<Long, List<Departed>> bySizes = new HashMap<>();
    private final Set<Long> claimed = new HashSet<>();

    /** Adds an album that is no longer in its place. */
    void addGone(Departed album) {
        add(album, true);
    }

    /** Adds an album that may well still be in its place, where an empty folder of the same name proves nothing. */
    void addPresent(Departed album) {
        add(album, album.bytes() > 0);
    }

    private void add(Departed album, boolean alsoBySizes) {
        Marks marks = album.marks();
        if (marks.files() != 0) {
            byFiles.computeIfAbsent(marks.files(), hash -> new ArrayList<>(1)).add(album);
        }
        byAnchor.computeIfAbsent(marks.anchor(), hash -> new ArrayList<>(1)).add(album);
        if (alsoBySizes) {
            bySizes.computeIfAbsent(marks.sizes(), hash -> new ArrayList<>(1)).add(album);
        }
    }

    /** Returns the folder's twin, and gives that to no other folder. */
    @Nullable
    Departed claim(FoundAlbum found) {
        if (byAnchor.isEmpty()) {
            return null;
        }
        Marks marks = found.marks();
        Departed twin = pick(byFiles.get(marks.files()), found, true);
        twin = twin != null ? twin : pick(byAnchor.get(marks.anchor()), found, true);
        twin = twin != null ? twin : pick(bySizes.get(marks.sizes()), found, found.bytes() > TELLING_SIZE);
        if (twin != null) {
            claimed.add(twin.id());
        }
        return twin;
    }

    boolean claimed(long id) {
        return claimed.contains(id);
    }

    private @Nullable Departed pick(@Nullable List<Departed> candidates, FoundAlbum found, boolean underAnyName) {
        Departed picked = null;
        for (Departed candidate : candidates == null ? List.<Departed>of() : candidates) {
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
