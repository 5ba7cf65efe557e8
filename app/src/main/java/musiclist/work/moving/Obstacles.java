package musiclist.work.moving;

import java.util.NavigableSet;
import java.util.TreeSet;
import musiclist.album.ini.IniKind;
import musiclist.album.ini.IniNames;
import musiclist.album.resolve.Layers;
import musiclist.album.resolve.Location;
import musiclist.base.report.Failure;
import musiclist.base.report.Monitor;
import musiclist.base.text.FileNames;
import musiclist.base.text.Texts;
import musiclist.catalog.CatalogAlbum;
import musiclist.folder.CurrentFolder;
import musiclist.folder.destination.Placement;
import musiclist.search.Library;

/** Finds what keeps an album from being moved or renamed, whatever its new place is. */
final class Obstacles {
    private final Library library;
    private final CurrentFolder.Lister lister;
    private final NavigableSet<String> places = new TreeSet<>();

    Obstacles(Library library, Monitor monitor) {
        this.library = library;
        lister = new CurrentFolder.Lister(library, monitor);
        library.catalog().albums().forEach(album -> places.add(album.disk() + ":" + album.place()));
    }

    /** Throws a failure unless the album's disk is online and its folder is as the catalog has it. */
    void requireCurrent(CatalogAlbum album) {
        if (!library.online(album)) {
            throw new Failure(
                    "it is on the disk " + Texts.quoted(library.disk(album).name()) + ", which is offline");
        }
        String difference = lister.list(album).difference();
        if (difference != null) {
            throw new Failure(difference);
        }
    }

    /** Throws a failure if the album cannot leave its place. */
    void requireMovable(CatalogAlbum album, Layers layers, Placement placement) {
        boolean leaves = !FileNames.spelledAlike(placement.path(), FileNames.pathOf(library.path(album)));
        if (leaves && album.location().isLoose()) {
            requireSeparable(album, placement);
        } else if (leaves && album.location().kind() != Location.Kind.FILE && holdsAlbums(album)) {
            throw new Failure("other albums lie in its folder; move those out of it first");
        }
        AlbumLinks.requireHarmless(library.folder(album), layers, placement);
        ReadOnlyFiles.refuse(library.folder(album), placement);
    }

    /** Throws a failure if the album has no folder of its own below a root, or no artist to be filed under. */
    static void requireBelowRoot(CatalogAlbum album) {
        if (album.location().isLoose()
                ? !album.hasArtistFolder()
                : album.place().isEmpty()) {
            throw new Failure(
                    album.location().isLoose()
                            ? "they are loose tracks outside an artist's folder; put them into a folder, and scan"
                            : "its folder is the root itself; bring it into another root with import");
        }
    }

    private void requireSeparable(CatalogAlbum album, Placement placement) {
        if (places.contains(placement.disk().id() + ":" + placement.location().place())) {
            throw new Failure("these loose tracks would mix with those in " + FileNames.display(placement.path())
                    + "; put them into a folder, and scan");
        }
        if (holdsAlbums(album)
                && library.catalog().layers(album).sideFiles().stream()
                        .anyMatch(key -> IniNames.kindOf(key) != IniKind.ARTIST)) {
            throw new Failure(
                    "the files beside these loose tracks may belong to the artist's other albums; put the tracks into a folder, and scan");
        }
    }

    private boolean holdsAlbums(CatalogAlbum album) {
        String start = album.disk() + ":" + (album.place().isEmpty() ? "" : album.place() + "/");
        String next = places.higher(start);
        return next != null && next.startsWith(start);
    }
}
