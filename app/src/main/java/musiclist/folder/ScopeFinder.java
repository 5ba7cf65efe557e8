package musiclist.folder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import musiclist.album.ini.IniKind;
import musiclist.base.files.RealPaths;
import musiclist.base.report.Failure;
import musiclist.catalog.ArtistFolder;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.scan.Scope;
import musiclist.search.Filter;
import musiclist.search.Finder;
import musiclist.search.Library;
import musiclist.search.PathLookup;
import musiclist.search.Row;
import musiclist.search.Selection;
import musiclist.search.Sorting;

/** Finds the albums, artists' folders and disks that a change is about, for the kinds of ini file that it concerns. */
public final class ScopeFinder {
    private final Library library;
    private final Set<IniKind> kinds;

    public ScopeFinder(Library library, Set<IniKind> kinds) {
        this.library = library;
        this.kinds = kinds;
    }

    /** If no album matches, a change of artists is about the artists that do. */
    public Scope matching(Filter filter) {
        Finder finder = new Finder(library, filter, Sorting.NONE);
        List<Row> rows = new ArrayList<>();
        finder.albums().forEach(album -> rows.add(new Row.OfAlbum(album)));
        if (rows.isEmpty() && kinds.contains(IniKind.ARTIST)) {
            finder.artists().forEach(artist -> rows.add(new Row.OfArtist(artist)));
        }
        return of(rows);
    }

    public Scope of(List<Row> rows) {
        List<CatalogAlbum> albums = Selection.albumsOf(rows, library);
        List<Disk> disks = albums.stream()
                .map(CatalogAlbum::disk)
                .distinct()
                .map(library.catalog()::disk)
                .toList();
        return new Scope(albums, artistFolders(albums, rows), disks);
    }

    /** Returns the album, the artist's folder and the disk that hold a folder. */
    public Scope around(Path current) {
        PathLookup lookup = new PathLookup(library);
        Path folder = RealPaths.of(current);
        List<CatalogAlbum> albums = lookup.albumsAround(List.of(folder));
        return new Scope(
                albums,
                lookup.artistAround(folder).map(List::of).orElseGet(() -> artistFolders(albums, List.of())),
                lookup.diskAround(folder).stream().toList());
    }

    /** Returns whether the scope has a place for each kind of ini file. */
    public boolean coversAllKinds(Scope scope) {
        return kinds.stream().noneMatch(kind -> switch (kind) {
            case ALBUM -> scope.albums().isEmpty();
            case ARTIST -> scope.artists().isEmpty();
            case LIST -> scope.disks().isEmpty();
        });
    }

    /** Returns the folders around the albums and all folders of the rows' artists. Refuses if an album's artist has none. */
    private List<ArtistFolder> artistFolders(List<CatalogAlbum> albums, List<Row> rows) {
        if (!kinds.contains(IniKind.ARTIST)) {
            return List.of();
        }
        Set<ArtistFolder> folders = new LinkedHashSet<>(ArtistFolder.around(albums, library.catalog()));
        Map<String, CatalogAlbum> outsideFolders = new LinkedHashMap<>();
        for (CatalogAlbum album : albums) {
            if (!album.hasArtistFolder()) {
                outsideFolders.putIfAbsent(library.owner(album).key(), album);
            }
        }
        Set<String> keys = new HashSet<>(outsideFolders.keySet());
        for (Row row : rows) {
            if (row instanceof Row.OfArtist artist) {
                keys.add(artist.artist().key());
            }
        }
        for (ArtistFolder folder : library.catalog().artists()) {
            String key = library.artists().get(folder.artist().key()).key();
            if (keys.contains(key)) {
                folders.add(folder);
                outsideFolders.remove(key);
            }
        }
        if (!outsideFolders.isEmpty()) {
            throw withoutFolder(outsideFolders.values().iterator().next());
        }
        return List.copyOf(folders);
    }

    private Failure withoutFolder(CatalogAlbum album) {
        String name = library.owner(album).name();
        String where = album.place().isEmpty()
                ? "a root that holds artists"
                : library.disk(album).path();
        return new Failure(name + " has no artist's folder to hold an artist.ini, so nothing was changed.\n"
                + "  Make a folder \"" + name + "\" in " + where + " and scan; it may stay empty.\n"
                + "  To file albums under another name, use: set album.artist=NAME");
    }
}
