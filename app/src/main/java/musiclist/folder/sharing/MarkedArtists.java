package musiclist.folder.sharing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import musiclist.album.ini.IniKind;
import musiclist.album.ini.IniMarks;
import musiclist.base.text.FileNames;
import musiclist.catalog.ArtistFolder;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.scan.walk.IniFiles;
import musiclist.search.Library;

/** Finds new marks in artist.ini files. The catalog must store them, so that they apply while the disk is offline. */
final class MarkedArtists {
    private MarkedArtists() {}

    /** Returns the artists of these albums whose artist.ini withholds now, and did not at the last scan. */
    static List<ArtistFolder> sinceScan(Library library, List<CatalogAlbum> albums, LocalDate today) {
        List<CatalogAlbum> online = albums.stream().filter(library::online).toList();
        return ArtistFolder.around(online, library.catalog()).stream()
                .filter(artist -> !withholds(FolderInis.stored(artist), today)
                        && withholds(read(artist, library.catalog().disk(artist.disk())), today))
                .toList();
    }

    private static boolean withholds(List<IniMarks> marks, LocalDate today) {
        return MarksInForce.OPEN.withInis(marks, false, today).withholds();
    }

    private static List<IniMarks> read(ArtistFolder artist, Disk disk) {
        try {
            Path ini = IniFiles.in(FileNames.pathOf(disk.pathOf(artist.place())), IniKind.ARTIST);
            return Files.exists(ini) ? List.of(FolderInis.readFile(ini, IniKind.ARTIST, disk)) : List.of();
        } catch (IOException e) {
            // The albums in a folder that cannot be listed are withheld as unchecked.
            return List.of();
        }
    }
}
