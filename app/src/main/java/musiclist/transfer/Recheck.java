package musiclist.transfer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import musiclist.catalog.Catalog;
import musiclist.catalog.CatalogWriter;
import musiclist.catalog.Listing;
import musiclist.ini.IniKind;
import musiclist.library.Library;
import musiclist.report.Failure;
import musiclist.report.Monitor;
import musiclist.scan.Scanner;
import musiclist.scan.Scope;
import musiclist.scan.layout.FoundAlbum;
import musiclist.scan.layout.Revisit;
import musiclist.scan.walk.IniFiles;
import musiclist.text.FileNames;
import org.jspecify.annotations.Nullable;

/** Holds albums against their folders, so that what was changed or marked NFT since the last scan counts. */
final class Recheck {
    private static final String CHANGED = "its folder has changed since the last scan; scan, and copy again";

    private final Catalog catalog;
    private final Scanner scanner;
    private final Monitor monitor;
    private final Map<Long, String> faults = new HashMap<>();

    Recheck(Catalog catalog, Scanner scanner, Monitor monitor) {
        this.catalog = catalog;
        this.scanner = scanner;
        this.monitor = monitor;
    }

    /** Rereads the albums that have changed, and returns the library as it then is. */
    Library run(Library before, List<Listing> albums, boolean trade) {
        List<Listing> watched = trade ? withRelatives(before, albums) : albums;
        List<Listing> changed = new ArrayList<>();
        int done = 0;
        for (Listing album : watched) {
            monitor.stopIfCancelled();
            monitor.progress("Listing", done++, watched.size());
            if (before.online(album) && look(before, album) != null) {
                changed.add(album);
            }
        }
        Library library = changed.isEmpty() ? before : reread(changed);
        if (trade) {
            lookAround(library, albums);
        }
        return library;
    }

    /** Returns why the catalog cannot be trusted about an album, or null. */
    @Nullable
    String fault(Listing album) {
        return faults.get(album.id());
    }

    private Library reread(List<Listing> changed) {
        try (CatalogWriter writer = catalog.write("copy", monitor)) {
            scanner.refresh(writer, Scope.ofAlbums(changed), monitor);
        }
        Library library = new Library(catalog.read());
        for (Listing earlier : changed) {
            Listing album = library.catalog().album(earlier.id());
            String fault = album == null ? null : look(library, album);
            if (fault != null) {
                faults.put(earlier.id(), fault);
            }
        }
        return library;
    }

    private @Nullable String look(Library library, Listing album) {
        try {
            FoundAlbum found = new Revisit(library.catalog(), monitor).album(album);
            if (found != null && !found.unlisted().isEmpty()) {
                return "its folder " + found.unlisted().get(0) + " cannot be listed";
            }
            return found != null && found.marks().files() == album.marks().files() ? null : CHANGED;
        } catch (IOException e) {
            return Files.notExists(library.folder(album))
                    ? "its folder is gone; scan, and copy again"
                    : "its folder cannot be listed: " + Failure.reason(e);
        }
    }

    /** The albums around one, and its copies on other disks, can withhold it too. */
    private static List<Listing> withRelatives(Library library, List<Listing> albums) {
        Set<String> places = new HashSet<>();
        Set<String> copies = new HashSet<>();
        for (Listing album : albums) {
            places.add(album.place());
            places.addAll(album.location().placesOfOuterAlbums());
            copies.add(album.standardPlace());
        }
        return library.catalog().albums().stream()
                .filter(album -> places.contains(album.place()) || copies.contains(album.standardPlace()))
                .toList();
    }

    /** A folder that only grouped albums may have been given an album.ini, which only a scan takes in. */
    private void lookAround(Library library, List<Listing> albums) {
        Set<String> sound = library.catalog().albums().stream()
                .filter(album -> fault(album) == null)
                .map(library::path)
                .collect(Collectors.toSet());
        for (Listing album : albums) {
            for (String place : album.location().outerPlaces()) {
                String outer = library.disk(album).pathOf(place);
                if (album.location().isInKey(place)
                        && library.online(album)
                        && !sound.contains(outer)
                        && mayHoldIni(FileNames.pathOf(outer))) {
                    faults.putIfAbsent(
                            album.id(), "the album.ini of " + place + " has not been read; scan, and copy again");
                }
            }
        }
    }

    private static boolean mayHoldIni(Path folder) {
        try {
            return Files.exists(IniFiles.in(folder, IniKind.ALBUM), LinkOption.NOFOLLOW_LINKS);
        } catch (IOException e) {
            return true;
        }
    }
}
