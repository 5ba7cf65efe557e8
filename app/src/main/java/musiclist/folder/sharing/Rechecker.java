package musiclist.folder.sharing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import musiclist.base.report.Monitor;
import musiclist.catalog.ArtistFolder;
import musiclist.catalog.Catalog;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.CatalogWriter;
import musiclist.catalog.Disk;
import musiclist.folder.CurrentFolder;
import musiclist.scan.Scanner;
import musiclist.scan.Scope;
import musiclist.search.Library;
import org.jspecify.annotations.Nullable;

/** Compares albums with their folders, and reads those again that have changed since the last scan. */
public final class Rechecker {
    private final Catalog catalog;
    private final Scanner scanner;

    public Rechecker(Catalog catalog, Scanner scanner) {
        this.catalog = catalog;
        this.scanner = scanner;
    }

    /** Throws a failure if one of their disks goes offline meanwhile. */
    public Rechecked run(Library before, List<CatalogAlbum> albums, Monitor monitor) {
        return run(before, albums, List.of(), monitor);
    }

    /** Also reads the artist.ini of these artists again. */
    Rechecked run(Library before, List<CatalogAlbum> albums, List<ArtistFolder> artists, Monitor monitor) {
        List<CatalogAlbum> changed = new ArrayList<>();
        Set<Disk> disks = Collections.newSetFromMap(new IdentityHashMap<>());
        int done = 0;
        for (CatalogAlbum album : albums) {
            monitor.stopIfCancelled();
            monitor.progress("Listing", done++, albums.size());
            if (before.online(album)) {
                disks.add(before.disk(album));
                if (difference(before, album, monitor) != null) {
                    changed.add(album);
                }
            }
        }
        SourceDisks online = new SourceDisks(before.catalog().disks(), List.copyOf(disks));
        return changed.isEmpty() && artists.isEmpty()
                ? new Rechecked(before, false, Map.of(), online)
                : reread(new Scope(changed, artists, List.of()), online, monitor);
    }

    private Rechecked reread(Scope changed, SourceDisks online, Monitor monitor) {
        online.requireAll();
        try (CatalogWriter writer = catalog.write("reading changed albums", monitor)) {
            scanner.refresh(writer, changed, monitor);
        }
        Library library = new Library(catalog.read());
        Map<Long, String> faults = new HashMap<>();
        for (CatalogAlbum earlier : changed.albums()) {
            CatalogAlbum album = library.catalog().album(earlier.id());
            String fault = album == null ? null : difference(library, album, monitor);
            if (fault != null) {
                faults.put(earlier.id(), fault);
            }
        }
        online.requireAll();
        return new Rechecked(library, true, faults, online);
    }

    private static @Nullable String difference(Library library, CatalogAlbum album, Monitor monitor) {
        return new CurrentFolder.Lister(library, monitor).list(album).difference();
    }
}
