package musiclist.command;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import musiclist.api.Artist;
import musiclist.base.report.Failure;
import musiclist.catalog.ArtistFolder;
import musiclist.catalog.CatalogAlbum;
import musiclist.search.Library;

/** Finds the artist.ini files that a change of some artists is about. */
final class ArtistTargets {
    private ArtistTargets() {}

    /** Returns the folders around the albums and all folders of the artists. Refuses if an artist has no folder. */
    static List<ArtistFolder> of(List<CatalogAlbum> albums, List<Artist> artists, Library library) {
        Set<ArtistFolder> folders = new LinkedHashSet<>(ArtistFolder.around(albums, library.catalog()));
        Map<String, CatalogAlbum> outsideFolders = new LinkedHashMap<>();
        for (CatalogAlbum album : albums) {
            if (!album.hasArtistFolder()) {
                outsideFolders.putIfAbsent(library.owner(album).key(), album);
            }
        }
        Set<String> keys = new HashSet<>(outsideFolders.keySet());
        artists.forEach(artist -> keys.add(artist.key()));
        for (ArtistFolder folder : library.catalog().artists()) {
            String key = library.artists().get(folder.artist().key()).key();
            if (keys.contains(key)) {
                folders.add(folder);
                outsideFolders.remove(key);
            }
        }
        if (!outsideFolders.isEmpty()) {
            throw withoutFolder(outsideFolders.values().iterator().next(), library);
        }
        return List.copyOf(folders);
    }

    private static Failure withoutFolder(CatalogAlbum album, Library library) {
        String name = library.owner(album).name();
        String where = album.place().isEmpty()
                ? "a root that holds artists"
                : library.disk(album).path();
        return new Failure(name + " has no artist's folder to hold an artist.ini, so nothing was changed.\n"
                + "  Make a folder \"" + name + "\" in " + where + " and scan; it may stay empty.\n"
                + "  To file albums under another name, use: set album.artist=NAME");
    }
}
