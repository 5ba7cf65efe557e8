package musiclist.scan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import musiclist.album.ini.IniKind;
import musiclist.album.resolve.Filing;
import musiclist.base.parallel.Workers;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import musiclist.catalog.ArtistFolder;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.CatalogWriter;
import musiclist.catalog.Disk;
import musiclist.catalog.Snapshot;
import musiclist.scan.layout.CurrentListing;
import musiclist.scan.layout.FoundAlbum;
import musiclist.scan.layout.FoundArtist;
import musiclist.scan.read.AlbumJob;
import musiclist.scan.walk.AudioNames;
import musiclist.scan.walk.IniFiles;

/**
 * Rereads known artists and albums without walking their whole root. The folders around them are not classified again.
 */
final class Refresh {
    private final CatalogWriter writer;
    private final Snapshot catalog;
    private final CurrentListing current;
    private final Set<Path> written;
    private final ScanCounter counter;
    private final Map<Long, AlbumJob> jobs = new LinkedHashMap<>();
    private final Map<Long, ArtistCataloger> artistsByDisk = new HashMap<>();

    Refresh(CatalogWriter writer, AudioNames names, Set<Path> written, ScanCounter counter) {
        this.writer = writer;
        this.catalog = writer.snapshot();
        this.written = written;
        this.counter = counter;
        current = new CurrentListing(catalog, disk -> names, counter.monitor);
    }

    void run(Scope scope, AlbumCataloger cataloger) {
        if (!scope.artists().isEmpty()) {
            Set<Long> ids = scope.artists().stream().map(ArtistFolder::id).collect(Collectors.toSet());
            catalog.artists().stream()
                    .filter(artist -> ids.contains(artist.id()))
                    .forEach(this::addArtist);
        }
        for (CatalogAlbum earlier : scope.albums()) {
            // Another process may have changed or forgotten it before this one got the lock.
            CatalogAlbum album = catalog.album(earlier.id());
            if (album != null && !jobs.containsKey(album.id())) {
                addAlbum(album, catalog.layers(album).filing());
            }
        }
        cataloger.readAndStore(List.copyOf(jobs.values()), Workers.measured(counter.monitor));
    }

    private void addArtist(ArtistFolder folder) {
        Disk disk = catalog.disk(folder.disk());
        try {
            Path ini = IniFiles.in(FileNames.pathOf(disk.pathOf(folder.place())), IniKind.ARTIST);
            String name = artistsByDisk
                    .computeIfAbsent(disk.id(), id -> new ArtistCataloger(disk, writer, catalog, counter))
                    .add(new FoundArtist(
                            folder.place(), folder.artist().key(), Files.exists(ini) ? FileNames.nameOf(ini) : null))
                    .name();
            if (!name.equals(folder.artist().name())) {
                catalog.albums().stream()
                        .filter(folder::holds)
                        .forEach(album ->
                                addAlbum(album, catalog.layers(album).filing().withArtistName(name)));
            }
        } catch (IOException e) {
            counter.monitor.warn(
                    "cannot reread " + FileNames.displayPath(disk.pathOf(folder.place())) + ": " + Failure.reason(e));
        }
    }

    private void addAlbum(CatalogAlbum album, Filing filing) {
        Disk disk = catalog.disk(album.disk());
        try {
            FoundAlbum found = current.album(album);
            if (found == null) {
                counter.monitor.note(FileNames.displayPath(disk.pathOf(album.place()))
                        + " is no longer an album. Scan to bring the catalog up to date.");
            } else {
                Path folder = FileNames.pathOf(disk.pathOf(album.location().folder()));
                AlbumJob.Reread reread =
                        found.audio().stream().anyMatch(file -> written.contains(FileNames.resolve(folder, file.key())))
                                ? AlbumJob.Reread.ALL
                                : AlbumJob.Reread.NONE;
                jobs.put(
                        album.id(),
                        new AlbumJob(disk, found, filing, album, List.of(), album.id(), album.added(), reread));
            }
        } catch (IOException e) {
            counter.monitor.warn(
                    "cannot reread " + FileNames.displayPath(disk.pathOf(album.place())) + ": " + Failure.reason(e));
        }
    }
}
