package musiclist.folder.sharing;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import musiclist.catalog.CatalogAlbum;
import musiclist.search.Library;
import org.jspecify.annotations.Nullable;

/**
 * The library after some of its albums were compared with their folders.
 *
 * @param changed whether any album was read again
 * @param faults by an album's id, why the catalog still does not match its folder
 */
public record Rechecked(Library library, boolean changed, Map<Long, String> faults, SourceDisks disks) {
    public @Nullable String fault(CatalogAlbum album) {
        return faults.get(album.id());
    }

    /** Returns those of the albums that the chooser still chooses, as the catalog has them now. */
    public List<CatalogAlbum> stillChosen(List<CatalogAlbum> albums, Function<Library, List<CatalogAlbum>> chooser) {
        if (!changed) {
            return albums;
        }
        Set<Long> ids = albums.stream().map(CatalogAlbum::id).collect(Collectors.toSet());
        return chooser.apply(library).stream()
                .filter(album -> ids.contains(album.id()))
                .toList();
    }
}
