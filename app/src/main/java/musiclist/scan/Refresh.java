package musiclist.scan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import musiclist.catalog.ArtistFolder;
import musiclist.catalog.Disk;
import musiclist.catalog.Listing;
import musiclist.catalog.Snapshot;
import musiclist.ini.IniKind;
import musiclist.report.Failure;
import musiclist.report.Monitor;
import musiclist.scan.walk.AudioNames;
import musiclist.scan.walk.FoundAlbum;
import musiclist.scan.walk.FoundArtist;
import musiclist.scan.walk.IniFiles;
import musiclist.scan.walk.Territory;
import musiclist.scan.walk.Walker;
import musiclist.text.FileNames;

/** Rereads known artists and albums without walking their whole root. */
final class Refresh {
    private final Snapshot catalog;
    private final Importer importer;
    private final AudioNames names;
    private final Monitor monitor;
    private final Territory territory;
    private final Map<Long, AlbumJob> jobs = new LinkedHashMap<>();

    Refresh(Snapshot catalog, Importer importer, AudioNames names, Monitor monitor) {
        this.catalog = catalog;
        this.importer = importer;
        this.names = names;
        this.monitor = monitor;
        territory = new Territory(catalog.disks().stream().map(Disk::root).toList());
    }

    void run(Scope scope) {
        if (!scope.artists().isEmpty()) {
            Set<Long> ids = scope.artists().stream().map(ArtistFolder::id).collect(Collectors.toSet());
            catalog.artists().stream()
                    .filter(artist -> ids.contains(artist.id()))
                    .forEach(this::addArtist);
        }
        for (Listing earlier : scope.albums()) {
            // Another process may have changed or forgotten it before this one got the lock.
            Listing album = catalog.album(earlier.id());
            if (album != null && !jobs.containsKey(album.id())) {
                addAlbum(album, catalog.layers(album).artistName());
            }
        }
        importer.importAlbums(List.copyOf(jobs.values()));
    }

    private void addArtist(ArtistFolder folder) {
        Disk disk = catalog.disk(folder.disk());
        String key = folder.artist().key();
        try {
            Path ini = IniFiles.in(FileNames.pathOf(disk.pathOf(key)), IniKind.ARTIST);
            FoundArtist found = new FoundArtist(key, Files.exists(ini) ? FileNames.nameOf(ini) : null);
            String name = importer.importArtist(disk, found, folder).name();
            if (!name.equals(folder.artist().name())) {
                catalog.albums().stream()
                        .filter(album ->
                                album.disk() == disk.id() && album.artistKey().equals(key))
                        .forEach(album -> addAlbum(album, name));
            }
        } catch (IOException e) {
            monitor.warn("cannot reread " + disk.pathOf(key) + ": " + Failure.reason(e));
        }
    }

    private void addAlbum(Listing album, String artistName) {
        Disk disk = catalog.disk(album.disk());
        try {
            FoundAlbum found = new Walker(disk.root(), disk.rules(), names, territory)
                    .walkAlbum(album.artistKey(), album.key(), monitor);
            if (found == null) {
                monitor.note(
                        disk.pathOf(album.place()) + " is no longer an album. Scan to bring the catalog up to date.");
            } else {
                jobs.put(
                        album.id(),
                        new AlbumJob(disk, found, artistName, album, album.id(), album.added(), AlbumJob.Reread.NONE));
            }
        } catch (IOException e) {
            monitor.warn("cannot reread " + disk.pathOf(album.place()) + ": " + Failure.reason(e));
        }
    }
}
