package musiclist.search;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import musiclist.album.naming.MediaFileName;
import musiclist.base.text.FileNames;
import musiclist.catalog.ArtistFolder;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;

/** Finds what the catalog has at a path on an online disk. */
public final class PathLookup {
    private final Library library;

    public PathLookup(Library library) {
        this.library = library;
    }

    /** Returns the innermost root that holds the path. */
    public Optional<Disk> diskAround(Path path) {
        return library.catalog().disks().stream()
                .filter(disk -> path.startsWith(disk.root()) && library.online(disk))
                .max(Comparator.comparingInt(disk -> disk.path().length()));
    }

    public Optional<ArtistFolder> artistAround(Path path) {
        return diskAround(path).flatMap(disk -> {
            String place = FileNames.below(disk.root(), path) + "/";
            return library.catalog().artists().stream()
                    .filter(folder -> folder.disk() == disk.id()
                            && (folder.place().isEmpty() || place.startsWith(folder.place() + "/")))
                    .max(Comparator.comparingInt(folder -> folder.place().length()));
        });
    }

    /** Returns the innermost albums that hold these files or folders, each once. */
    public List<CatalogAlbum> albumsAround(Collection<Path> paths) {
        Map<String, CatalogAlbum> byPath = new HashMap<>();
        for (CatalogAlbum album : library.catalog().albums()) {
            if (library.online(album)) {
                byPath.put(library.path(album), album);
            }
        }
        Map<Long, CatalogAlbum> found = new LinkedHashMap<>();
        for (Path path : paths) {
            String archive = MediaFileName.ownerOfIni(FileNames.nameOf(path));
            for (Path folder = archive == null
                            ? path
                            : FileNames.pathOf(FileNames.folderOf(FileNames.rawOf(path)) + archive);
                    folder != null;
                    folder = folder.getParent()) {
                CatalogAlbum album = byPath.get(FileNames.rawOf(folder));
                if (album != null) {
                    // Loose tracks are an album, but the folders beside them are no part of it.
                    if (!album.location().isLoose()
                            || folder.equals(Files.isDirectory(path) ? path : path.getParent())) {
                        found.put(album.id(), album);
                    }
                    break;
                }
            }
        }
        return List.copyOf(found.values());
    }
}
