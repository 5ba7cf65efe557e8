package musiclist.scan;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.catalog.Snapshot;
import musiclist.scan.layout.RootAlbums;
import org.jspecify.annotations.Nullable;

/** The catalog's albums at the start of a scan, by disk and path. */
final class KnownAlbums {
    private final Map<Long, Map<String, CatalogAlbum>> byDisk = new HashMap<>();

    private final Snapshot catalog;

    KnownAlbums(Snapshot catalog) {
        this.catalog = catalog;
        for (Disk disk : catalog.disks()) {
            byDisk.put(disk.id(), new LinkedHashMap<>());
        }
        for (CatalogAlbum album : catalog.albums()) {
            requireNonNull(byDisk.get(album.disk())).put(album.place(), album);
        }
    }

    Map<String, CatalogAlbum> on(@Nullable Disk disk) {
        return disk == null ? Map.of() : requireNonNull(byDisk.get(disk.id()));
    }

    Regrouping regrouping(List<CatalogAlbum> displaced, RootAlbums walk) {
        return new Regrouping(displaced, walk, catalog);
    }
}
