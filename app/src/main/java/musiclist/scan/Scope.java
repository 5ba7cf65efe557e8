package musiclist.scan;

import java.util.List;
import musiclist.catalog.ArtistFolder;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;

/** The parts of the library that a command works on. */
public record Scope(List<CatalogAlbum> albums, List<ArtistFolder> artists, List<Disk> disks) {
    public static Scope ofAlbums(List<CatalogAlbum> albums) {
        return new Scope(albums, List.of(), List.of());
    }

    public static Scope union(List<Scope> scopes) {
        return new Scope(
                scopes.stream().flatMap(scope -> scope.albums.stream()).toList(),
                scopes.stream().flatMap(scope -> scope.artists.stream()).toList(),
                scopes.stream().flatMap(scope -> scope.disks.stream()).toList());
    }
}
