package musiclist.folder.checksums;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.album.resolve.Location;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.catalog.DiskGoneException;
import musiclist.catalog.FileCheck;
import musiclist.folder.RootedFolder;
import musiclist.search.Library;

/** The folders above the albums of one run, up to their roots. Each is read once. */
public final class OuterFolders {
    private final Library library;
    private final Map<Long, AlbumPlaces> places = new HashMap<>();
    private final Map<Long, Map<String, OuterFolder>> byDisk = new LinkedHashMap<>();

    public OuterFolders(Library library) {
        this.library = library;
    }

    public List<OuterFolder> above(CatalogAlbum album) {
        if (album.place().isEmpty() || album.location().kind() == Location.Kind.FILE) {
            return List.of();
        }
        Disk disk = library.disk(album);
        Map<String, OuterFolder> known = byDisk.computeIfAbsent(disk.id(), id -> new LinkedHashMap<>());
        List<OuterFolder> folders = new ArrayList<>();
        for (String place : Stream.concat(Stream.of(""), album.location().outerPlaces().stream())
                .toList()) {
            folders.add(known.computeIfAbsent(place, unused -> new OuterFolder(disk, place, () -> placesOn(disk))));
        }
        return folders;
    }

    /**
     * Reads the checksums in an album, and adds the lines about it from the folders above. Call it once for each album.
     */
    public AlbumChecksums checksums(CatalogAlbum album, RootedFolder folder, Set<String> audio, List<String> others) {
        AlbumChecksums checksums = new AlbumChecksums(folder, audio, others, path -> isInInnerAlbum(album, path));
        above(album).forEach(outer -> outer.takeLinesOf(album).forEach(checksums::addFromAbove));
        return checksums;
    }

    private boolean isInInnerAlbum(CatalogAlbum album, String path) {
        return path.contains("/") && placesOn(library.disk(album)).owner(album.place(), path) != null;
    }

    /** Records that a file of this album has the hash of these lines, so that they are not reported as missing. */
    public void found(CatalogAlbum album, List<ExpectedChecksum> lines) {
        if (!lines.isEmpty()) {
            above(album).forEach(folder -> folder.found(lines));
        }
    }

    /**
     * Reports the faults of the checksum files, and their lines about files in no album. A folder that is itself an
     * album has these in its own report. A file in no album is read only if all albums below the checksum file were chosen.
     *
     * @param sheets which checksum files to report on
     */
    public void report(
            List<CatalogAlbum> chosen, Predicate<Path> sheets, StrayFiles files, Consumer<FolderReport> reports) {
        Set<Long> ids = chosen.stream().map(CatalogAlbum::id).collect(Collectors.toSet());
        Set<String> paths = chosen.stream().map(library::path).collect(Collectors.toSet());
        byDisk.forEach((id, folders) -> {
            Disk disk = library.catalog().disk(id);
            for (OuterFolder folder : folders.values()) {
                if ((folder.strays().isEmpty() && folder.faults().isEmpty())
                        || paths.contains(disk.pathOf(folder.place()))) {
                    continue;
                }
                AlbumPlaces albums = placesOn(disk);
                boolean allChosen = ids.containsAll(albums.below(folder.place()));
                List<ExpectedChecksum> lines = (allChosen ? folder.strays() : folder.straysBeside(ids))
                        .stream()
                                .filter(line -> sheets.test(FileNames.pathOf(line.sheet())))
                                .toList();
                List<FileCheck> checks =
                        files.check(folder, albums.isAlbum(folder.place()) ? Set.of() : lines, sheets, allChosen);
                DiskGoneException.check(disk, library.catalog().disks());
                if (!checks.isEmpty()) {
                    reports.accept(new FolderReport(disk, folder.place(), checks));
                }
            }
        });
    }

    private AlbumPlaces placesOn(Disk disk) {
        return places.computeIfAbsent(disk.id(), id -> new AlbumPlaces(library, disk));
    }
}
