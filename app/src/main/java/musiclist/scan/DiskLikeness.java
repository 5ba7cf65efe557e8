package musiclist.scan;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import musiclist.album.resolve.Layers;
import musiclist.album.resolve.Location;
import musiclist.album.resolve.TextFile;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.catalog.FolderHashes;
import musiclist.catalog.RemovedAlbum;
import musiclist.catalog.Snapshot;
import musiclist.catalog.Volume;
import musiclist.scan.layout.FoundAlbum;
import musiclist.scan.layout.RootAlbums;
import musiclist.scan.read.SideFiles;
import org.jspecify.annotations.Nullable;

/** How much of a known disk is in a root. */
final class DiskLikeness {
    final Disk disk;
    final int albums;

    /** Albums whose files have the very same times. That proves something only where change times are kept. */
    final int untouched;

    /** Albums with the same audio, under any name. */
    final int alike;

    /** Albums whose folder is there, whatever it now holds. */
    final int inPlace;

    /** The places of the albums that are neither alike nor in place. */
    final List<String> lacking;

    private final Snapshot catalog;
    private final Volume volume;
    private final int found;

    /** Each known album that is alike or in place, with the folder found for it. */
    private final IdentityHashMap<CatalogAlbum, FoundAlbum> counterparts = new IdentityHashMap<>();

    DiskLikeness(Disk disk, RootAlbums walk, Volume volume, KnownAlbums known, Snapshot catalog) {
        this.disk = disk;
        this.volume = volume;
        this.catalog = catalog;
        Map<String, CatalogAlbum> byPlace = known.on(disk);
        Map<Long, CatalogAlbum> byId = new HashMap<>();
        MovedAlbumFinder finder = new MovedAlbumFinder();
        for (CatalogAlbum album : byPlace.values()) {
            finder.addGone(RemovedAlbum.of(album));
            byId.put(album.id(), album);
        }
        int sameTimes = 0;
        Map<String, CatalogAlbum> displaced = new HashMap<>(byPlace);
        for (FoundAlbum album : walk.albums()) {
            CatalogAlbum here = displaced.remove(album.place());
            if (here != null) {
                counterparts.putIfAbsent(here, album);
            }
            RemovedAlbum match = finder.match(album);
            if (match != null) {
                counterparts.put(requireNonNull(byId.get(match.id())), album);
                sameTimes += hasSameTimes(album.hashes(), match.hashes()) ? 1 : 0;
            }
        }
        displaced.values().removeIf(known.regrouping(List.copyOf(displaced.values()), walk)::covers);
        albums = byPlace.size();
        found = walk.albums().size();
        untouched = sameTimes;
        alike = (int) byId.keySet().stream().filter(finder::matched).count();
        inPlace = albums - displaced.size();
        lacking = displaced.values().stream()
                .filter(album -> !finder.matched(album.id()))
                .map(CatalogAlbum::place)
                .toList();
    }

    private static boolean hasSameTimes(FolderHashes now, FolderHashes then) {
        return now.files() != 0 ? now.files() == then.files() : now.oneFile() == then.oneFile();
    }

    /** Returns whether at least half of the albums are provably the very files that were scanned. */
    boolean provenSame() {
        return volume.keepsChangeTimes() && untouched > 0 && untouched * 2 >= albums;
    }

    /** A small disk must not be taken for a large one that has copies of its albums. */
    boolean similar() {
        return alike * 2 > albums && alike * 2 >= found;
    }

    /** Returns whether several albums are here, but not one of their audio files is the file that was scanned. */
    boolean holdsOnlyCopies() {
        if (!volume.keepsChangeTimes() || untouched > 0 || alike < 2) {
            return false;
        }
        for (Map.Entry<CatalogAlbum, FoundAlbum> pair : counterparts.entrySet()) {
            Set<Long> changeTimes = new HashSet<>();
            catalog.layers(pair.getKey())
                    .audio()
                    .forEach(file -> changeTimes.add(file.stamp().changed()));
            if (pair.getValue().audio().stream()
                    .anyMatch(file -> changeTimes.contains(file.stamp().changed()))) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether taking this root for the disk would drop no album, no track and no ini file. */
    boolean complete(Root root) {
        return lacking.isEmpty()
                && counterparts.entrySet().stream().allMatch(pair -> {
                    Layers known = catalog.layers(pair.getKey());
                    return pair.getValue().audio().size() >= known.audio().size()
                            && hasIni(root, pair.getValue(), known.ini());
                });
    }

    /** An ini file that differs must have been edited since the last scan. Otherwise it is an older version. */
    private boolean hasIni(Root root, FoundAlbum album, @Nullable TextFile known) {
        if (known == null) {
            return true;
        }
        String name = album.iniName();
        if (name == null) {
            return false;
        }
        String folder = album.kind() == Location.Kind.FILE ? FileNames.parentOf(album.place()) : album.place();
        Path file = FileNames.pathOf(FileNames.join(root.raw(), FileNames.join(folder, name)));
        try {
            return SideFiles.text(file, disk.rules().charset()).equals(known.text())
                    || Files.getLastModifiedTime(file).toMillis() > disk.scanned();
        } catch (IOException e) {
            return false;
        }
    }
}
