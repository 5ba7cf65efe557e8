package musiclist.folder.checksums;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import musiclist.album.resolve.Location;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.search.Library;
import org.jspecify.annotations.Nullable;

/** Finds the album that a path below a root lies in, whatever its case and Unicode form. */
final class AlbumPlaces {
    /** A file, by its album and its path below that. */
    record AlbumFile(CatalogAlbum album, String key) {}

    private final Map<String, CatalogAlbum> exact = new HashMap<>();
    private final Map<String, CatalogAlbum> similar = new HashMap<>();

    AlbumPlaces(Library library, Disk disk) {
        for (CatalogAlbum album : library.catalog().albums()) {
            if (album.disk() == disk.id() && album.location().kind() != Location.Kind.FILE) {
                exact.put(album.place(), album);
                similar.put(FileNames.comparable(album.place()), album);
            }
        }
    }

    boolean isAlbum(String place) {
        return exact.containsKey(place);
    }

    /** Returns the ids of the albums in the folders below a folder. */
    List<Long> below(String folder) {
        return exact.values().stream()
                .filter(album -> folder.isEmpty() || album.place().startsWith(folder + "/"))
                .map(CatalogAlbum::id)
                .toList();
    }

    /** Takes a path from a folder. Returns the innermost album below that folder which holds it, or null. */
    @Nullable
    AlbumFile owner(String folder, String path) {
        for (int end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
            String place = FileNames.join(folder, path.substring(0, end));
            CatalogAlbum album = exact.containsKey(place) ? exact.get(place) : similar.get(FileNames.comparable(place));
            if (album != null) {
                String key = path.substring(end + 1);
                // An album of loose tracks has no subfolders.
                return album.location().isLoose() && key.contains("/") ? null : new AlbumFile(album, key);
            }
        }
        return null;
    }
}
