package musiclist.work.trade;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import musiclist.catalog.CatalogAlbum;

/**
 * What the catalog has of an album from outside it. The albums are the catalog's, on offline disks too.
 *
 * @param same the albums that are this very recording
 * @param certain whether fingerprints prove that, and not only lengths and sizes
 * @param parts the other albums that have some of its files
 * @param otherSources the albums of the same show that are not this very recording
 * @param files how many audio files it has
 */
public record Holdings(
        List<CatalogAlbum> same, boolean certain, List<Part> parts, List<CatalogAlbum> otherSources, int files) {
    /** An album, and how many files it has in common with the one from outside. */
    public record Part(CatalogAlbum album, int files) {}

    /** Returns whether one album of the catalog has every file of it, and more. */
    public boolean allInOne() {
        return parts.stream().anyMatch(part -> part.files == files);
    }

    /** Takes the groups that the album is in. */
    static Holdings of(ComparedAlbum album, List<DupeGroup> groups) {
        List<CatalogAlbum> same = new ArrayList<>();
        boolean certain = false;
        Map<CatalogAlbum, Integer> shared = new LinkedHashMap<>();
        Set<CatalogAlbum> others = new LinkedHashSet<>();
        for (DupeGroup group : groups) {
            List<CatalogAlbum> mine = group.albums().stream()
                    .filter(one -> !one.outside())
                    .map(ComparedAlbum::album)
                    .toList();
            switch (group.kind()) {
                case WHOLE -> {
                    same.addAll(mine);
                    certain = group.certain();
                }
                case PART -> mine.forEach(one -> shared.merge(one, group.files(), Integer::sum));
                case SHOW -> others.addAll(mine);
            }
        }
        same.forEach(shared::remove);
        same.forEach(others::remove);
        List<Part> parts = shared.entrySet().stream()
                .map(part -> new Part(part.getKey(), part.getValue()))
                .toList();
        int files = album.library().catalog().layers(album.album()).audio().size();
        return new Holdings(same, certain, parts, List.copyOf(others), files);
    }
}
