package musiclist.folder.sharing;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import musiclist.album.ini.IniKind;
import musiclist.album.ini.IniMarks;
import musiclist.album.ini.IniNames;
import musiclist.album.resolve.Location;
import musiclist.base.text.FileNames;
import musiclist.catalog.ArtistFolder;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.search.Library;
import org.jspecify.annotations.Nullable;

/**
 * Collects the marks in the names and ini files down to a folder: from the disk if it is online, else from the catalog.
 */
final class FolderMarks {
    private record Key(long disk, Path folder) {}

    private final Library library;
    private final RelatedAlbums relatedAlbums;
    private final LocalDate today;
    private final Map<Key, ArtistFolder> artists = new HashMap<>();
    private final Map<Key, MarksInForce> passedOn = new HashMap<>();

    FolderMarks(Library library, RelatedAlbums relatedAlbums, LocalDate today) {
        this.library = library;
        this.relatedAlbums = relatedAlbums;
        this.today = today;
        for (ArtistFolder artist : library.catalog().artists()) {
            Disk disk = library.catalog().disk(artist.disk());
            artists.put(new Key(disk.id(), FileNames.pathOf(disk.pathOf(artist.place()))), artist);
        }
    }

    /** Returns the marks of an album that has a folder, or that is one archive or video. */
    MarksInForce of(CatalogAlbum album) {
        Disk disk = library.disk(album);
        Path folder = library.folder(album);
        if (album.location().kind() == Location.Kind.FILE) {
            return passedOnBy(disk, folder)
                    .withName(FileNames.lastName(album.place()), today)
                    .withInis(FolderInis.stored(album, library.catalog()), true, today);
        }
        return ofAlbumFolder(disk, folder);
    }

    MarksInForce ofAlbumFolder(Disk disk, Path folder) {
        return marksAt(disk, folder, true);
    }

    /** Returns the marks that apply to the albums inside a folder. */
    MarksInForce passedOnBy(Disk disk, Path folder) {
        Key key = new Key(disk.id(), folder);
        MarksInForce inForce = passedOn.get(key);
        if (inForce == null) {
            inForce = marksAt(disk, folder, false);
            passedOn.put(key, inForce);
        }
        return inForce;
    }

    private MarksInForce marksAt(Disk disk, Path folder, boolean forOwnFiles) {
        Path parent = folder.getParent();
        MarksInForce inForce =
                parent == null ? MarksInForce.OPEN : passedOnBy(disk, parent).withName(FileNames.nameOf(folder), today);
        boolean inRoot = folder.startsWith(disk.root());
        CatalogAlbum album = inRoot ? relatedAlbums.at(disk.id(), placeOf(disk, folder)) : null;
        FolderInis inis = library.online(disk) ? readOrNull(disk, folder) : null;
        if (inis == null) {
            inForce = inRoot && library.online(disk) ? inForce.asUnlisted() : inForce;
            inis = inRoot ? stored(disk, folder, album).withStrays(disk, placeOf(disk, folder)) : FolderInis.NONE;
        }
        inForce = inForce.withInis(inis.others(), false, today).withInis(mlIniMarks(disk, folder), false, today);
        if (album != null && !forOwnFiles && isArtistsLooseTracks(album)) {
            return inForce;
        }
        boolean lifts = forOwnFiles || (album != null && !album.location().isLoose());
        boolean unreadable = album != null && album.summary().iniUnreadable();
        return inForce.withInis(inis.album(), lifts, today)
                .withInis(unreadable ? List.of(IniMarks.UNREADABLE) : List.of(), false, today);
    }

    /** Their album.ini lies in the folder of the artist or in the root, and is about them alone. */
    private static boolean isArtistsLooseTracks(CatalogAlbum album) {
        String place = album.place();
        return album.location().isLoose() && (place.isEmpty() || (album.hasArtistFolder() && !place.contains("/")));
    }

    private static @Nullable FolderInis readOrNull(Disk disk, Path folder) {
        try {
            return FolderInis.read(folder, disk);
        } catch (IOException e) {
            return null;
        }
    }

    private FolderInis stored(Disk disk, Path folder, @Nullable CatalogAlbum album) {
        ArtistFolder artist = artists.get(new Key(disk.id(), folder));
        return new FolderInis(
                album == null ? List.of() : FolderInis.stored(album, library.catalog()),
                artist == null ? List.of() : FolderInis.stored(artist));
    }

    /** Returns, for the root, the marks of the ml.ini that applies to it, which may lie elsewhere. */
    private List<IniMarks> mlIniMarks(Disk disk, Path folder) {
        if (!folder.equals(disk.root())) {
            return List.of();
        }
        FolderInis inis = library.online(disk) ? readOrNull(disk, disk.listFolder()) : null;
        if (inis != null) {
            return disk.listFolder().equals(folder) ? List.of() : inis.others();
        }
        return List.of(IniMarks.ofProblems(disk.problems().stream()
                .filter(problem -> IniNames.kindOf(problem.path()) == IniKind.LIST)
                .toList()));
    }

    private static String placeOf(Disk disk, Path folder) {
        return folder.equals(disk.root()) ? "" : FileNames.below(disk.root(), folder);
    }
}
