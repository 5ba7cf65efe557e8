package musiclist.folder.sharing;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import musiclist.base.parallel.Workers;
import musiclist.base.report.Monitor;
import musiclist.catalog.ArtistFolder;
import musiclist.catalog.Catalog;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.CatalogWriter;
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
        Map<Long, List<CatalogAlbum>> byDisk = albums.stream()
                .filter(before::online)
                .collect(groupingBy(CatalogAlbum::disk, LinkedHashMap::new, toList()));
        List<CatalogAlbum> changed = changed(before, byDisk.values(), monitor);
        SourceDisks online = new SourceDisks(
                before.catalog().disks(),
                byDisk.keySet().stream().map(before.catalog()::disk).toList());
        return changed.isEmpty() && artists.isEmpty()
                ? new Rechecked(before, false, Map.of(), online)
                : reread(new Scope(changed, artists, List.of()), online, monitor);
    }

    /** Each disk gets the number of readers that suits it. */
    private static List<CatalogAlbum> changed(Library library, Collection<List<CatalogAlbum>> disks, Monitor monitor) {
        int total = disks.stream().mapToInt(List::size).sum();
        AtomicInteger begun = new AtomicInteger();
        List<CatalogAlbum> changed = new ArrayList<>();
        for (List<CatalogAlbum> albums : disks) {
            List<Boolean> differs = Workers.measured(monitor).request(albums, album -> {
                monitor.progress("Listing", begun.getAndIncrement(), total);
                return difference(library, album, monitor) != null;
            });
            IntStream.range(0, albums.size())
                    .filter(differs::get)
                    .mapToObj(albums::get)
                    .forEach(changed::add);
        }
        return changed;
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
