package musiclist.transfer;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import musiclist.api.Options;
import musiclist.catalog.Disk;
import musiclist.catalog.Listing;
import musiclist.ini.IniKind;
import musiclist.library.Library;
import musiclist.naming.AlbumName;
import musiclist.naming.MediaFileName;
import musiclist.text.FileNames;

/** What stays at home when an album is traded, although the album itself may go. */
final class Privacy {
    private final Set<String> markedAlbums = new HashSet<>();

    Privacy(Library library) {
        for (Listing album : library.catalog().albums()) {
            if (isMarked(album.summary().options()) || album.summary().iniUnreadable()) {
                markedAlbums.add(library.path(album));
            }
        }
    }

    /** Returns whether a folder around an album is withheld, so that the copy must not have its name. */
    boolean withholds(Disk disk, String place) {
        return markedAlbums.contains(disk.pathOf(place)) || isMarked(FileNames.lastName(place));
    }

    /** An ini file holds comments, paths and the names of other artists, and so do an editor's backups of one. */
    static boolean isIni(String key) {
        String name = FileNames.lastName(key).toLowerCase(Locale.ROOT);
        return MediaFileName.ownerOfIni(name) != null
                || Stream.of(IniKind.values())
                        .anyMatch(kind -> name.matches("[.#]?" + Pattern.quote(kind.fileName()) + "(?s).*"));
    }

    /** Returns whether a file, or a folder between it and its album, has [NFT] or [HIDDEN] in its name. */
    static boolean isMarkedFile(String key) {
        return Stream.of(Names.stem(key).split("/", -1)).anyMatch(Privacy::isMarked);
    }

    private static boolean isMarked(String name) {
        return name.contains("[")
                && isMarked(new Options(
                        AlbumName.parse(FileNames.display(name), List.of()).options()));
    }

    private static boolean isMarked(Options options) {
        return options.isSet("NFT") || options.isSet("HIDDEN");
    }
}
