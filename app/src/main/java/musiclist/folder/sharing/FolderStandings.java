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
import musiclist.catalog.Disk;
import musiclist.catalog.Listing;
import musiclist.search.Library;
import org.jspecify.annotations.Nullable;

/** Follows names and ini files down to a folder. Those of an online disk are read now, and others from the catalog. */
final class FolderStandings {
    private record Key(long disk, Path folder) {}

    private final Library library;
    private final Relatives relatives;
    private final LocalDate today;
    private final Map<Key, ArtistFolder> artists = new HashMap<>();
    private final Map<Key, Standing> passedOn = new HashMap<>();

    FolderStandings(Library library, Relatives relatives, LocalDate today) {
        this.library = library;
        this.relatives = relatives;
        this.today = today;
        for (ArtistFolder artist : library.catalog().artists()) {
            Disk disk = library.catalog().disk(artist.disk());
            artists.put(new Key(disk.id(), FileNames.pathOf(disk.pathOf(artist.place()))), artist);
        }
    }

    /** Returns the standing of an album that has a folder, or that is one archive or video. */
    Standing of(Listing album) {
        Disk disk = library.disk(album);
        Path folder = library.folder(album);
        if (album.location().kind() == Location.Kind.FILE) {
            return passedOnBy(disk, folder)
                    .withName(FileNames.lastName(album.place()), today)
                    .withInis(FolderInis.stored(album, library.catalog()), true, today);
        }
        return ofAlbumFolder(disk, folder);
    }

    Standing ofAlbumFolder(Disk disk, Path folder) {
        return standing(disk, folder, true);
    }

    /** Returns what holds for the albums inside a folder. */
    Standing passedOnBy(Disk disk, Path folder) {
        Key key = new Key(disk.id(), folder);
        Standing standing = passedOn.get(key);
        if (standing == null) {
            standing = standing(disk, folder, false);
            passedOn.put(key, standing);
        }
        return standing;
    }

    private Standing standing(Disk disk, Path folder, boolean forOwnFiles) {
        Path parent = folder.getParent();
        Standing standing =
                parent == null ? Standing.OPEN : passedOnBy(disk, parent).withName(FileNames.nameOf(folder), today);
        boolean inRoot = folder.startsWith(disk.root());
        Listing album = inRoot ? relatives.at(disk.id(), placeOf(disk, folder)) : null;
        FolderInis inis = library.online(disk) ? readOrNull(disk, folder) : null;
        if (inis == null) {
            standing = inRoot && library.online(disk) ? standing.asUnlisted() : standing;
            inis = inRoot ? stored(disk, folder, album).withStrays(disk, placeOf(disk, folder)) : FolderInis.NONE;
        }
        standing = standing.withInis(inis.others(), false, today).withInis(listInis(disk, folder), false, today);
        if (album != null && !forOwnFiles && isArtistsLooseTracks(album)) {
            return standing;
        }
        boolean lifts = forOwnFiles || (album != null && !album.location().isLoose());
        boolean unreadable = album != null && album.summary().iniUnreadable();
        return standing.withInis(inis.album(), lifts, today)
                .withInis(unreadable ? List.of(IniMarks.UNREADABLE) : List.of(), false, today);
    }

    /** Their album.ini lies in the folder of the artist or in the root, and is about them alone. */
    private static boolean isArtistsLooseTracks(Listing album) {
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

    private FolderInis stored(Disk disk, Path folder, @Nullable Listing album) {
        ArtistFolder artist = artists.get(new Key(disk.id(), folder));
        return new FolderInis(
                album == null ? List.of() : FolderInis.stored(album, library.catalog()),
                artist == null ? List.of() : FolderInis.stored(artist));
    }

    /** Returns, for the root, the marks of the ml.ini that speaks for it, which may lie elsewhere. */
    private List<IniMarks> listInis(Disk disk, Path folder) {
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
