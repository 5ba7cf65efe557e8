package musiclist.work.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import musiclist.album.naming.AlbumName;
import musiclist.album.naming.GroupNames;
import musiclist.album.naming.NameKeys;
import musiclist.album.naming.SideFileKind;
import musiclist.album.resolve.FilingHints;
import musiclist.album.resolve.Layers;
import musiclist.album.resolve.Location;
import musiclist.base.dates.Dates;
import musiclist.base.text.FileNames;
import musiclist.base.text.NaturalOrder;
import musiclist.catalog.CatalogAlbum;
import musiclist.folder.outside.OutsideFolder;

/** Divides the albums that were read from a download into shows. */
final class ShowFolders {
    private final OutsideFolder download;
    private final List<CatalogAlbum> albums;

    private ShowFolders(OutsideFolder download) {
        this.download = download;
        albums = Stream.concat(
                        download.albums().stream(),
                        download.library().catalog().albums().stream().filter(this::isVideoOfShow))
                .toList();
    }

    /** Returns them in the order of their paths. */
    static List<ShowFolder> in(OutsideFolder download) {
        ShowFolders folders = new ShowFolders(download);
        Map<String, List<CatalogAlbum>> byFolder = new TreeMap<>(NaturalOrder::compare);
        folders.albums.forEach(album -> byFolder.computeIfAbsent(folders.folderOf(album), first -> new ArrayList<>())
                .add(album));
        List<ShowFolder> shows = new ArrayList<>();
        byFolder.forEach((place, own) -> {
            own.sort(Comparator.comparing((CatalogAlbum album) -> !album.place().equals(place))
                    .thenComparing(album -> -album.summary().bytes()));
            boolean holdsOthers = byFolder.keySet().stream().anyMatch(other -> isBelow(other, place));
            shows.add(new ShowFolder(
                    download, place, own, holdsOthers || download.isFiles() || folders.isInbox(place, own.get(0))));
        });
        return shows;
    }

    /** A film among the downloads is no show, so a video needs a folder whose name or info text gives a day. */
    private boolean isVideoOfShow(CatalogAlbum album) {
        Layers layers = download.library().catalog().layers(album);
        boolean video = album.summary().packed()
                && layers.sideFiles().stream().anyMatch(key -> SideFileKind.of(key) == SideFileKind.VIDEO);
        return video
                && !download.isFiles()
                && (album.location().kind() == Location.Kind.FILE
                        ? nameOf(album.location().folder()).isShow()
                        : Dates.hasDay(album.summary().date())
                                || download.library().folder(album).equals(download.path()));
    }

    /** A folder such as Downloads is never taken whole for the sake of some audio files in it. */
    private boolean isInbox(String place, CatalogAlbum main) {
        boolean wholeArchive =
                download.isArchive() && main.summary().filingHints().contents() != FilingHints.Contents.SEVERAL_ALBUMS;
        return !wholeArchive && (main.location().isLoose() || isGeneric(place));
    }

    private String folderOf(CatalogAlbum album) {
        String place = album.location().folder();
        for (String outer = place; !isTop(outer) && !download.isFiles(); ) {
            outer = FileNames.parentOf(outer);
            if (isWholeAlbum(outer) || (outer.equals(FileNames.parentOf(place)) && isPartOfParent(place))) {
                place = outer;
            }
        }
        return place;
    }

    private boolean isTop(String place) {
        return place.isEmpty() || FileNames.resolve(download.root(), place).equals(download.path());
    }

    /** A show with audio of its own keeps a dated folder in it, such as that of its filler. */
    private boolean isWholeAlbum(String place) {
        return !isGeneric(place)
                && albums.stream()
                        .anyMatch(album -> album.place().equals(place)
                                && (album.location().kind() == Location.Kind.FOLDER
                                        || (album.location().kind() == Location.Kind.TOP_FILES
                                                && !album.location().isLoose()
                                                && nameOf(place).isShow())));
    }

    /** "Show/FLAC" and "Show/Bonus" are parts of a show, and so is the only folder in one that names the same day. */
    private boolean isPartOfParent(String place) {
        String parent = FileNames.parentOf(place);
        List<CatalogAlbum> within = albums.stream()
                .filter(album -> album.place().equals(parent) || isBelow(album.place(), parent))
                .toList();
        AlbumName own = nameOf(place);
        AlbumName outer = nameOf(parent);
        if (own.date() != null) {
            return within.size() == 1
                    && own.isShow()
                    && own.date().equals(outer.date())
                    && !(download.isArchive() && parent.isEmpty());
        }
        boolean oneArtist = within.stream()
                        .filter(album -> !download.artistUnknown(album))
                        .map(album -> NameKeys.of(album.summary().artist()))
                        .distinct()
                        .count()
                < 2;
        boolean allUndated = within.stream()
                .allMatch(album ->
                        album.place().equals(parent) || nameOf(album.place()).date() == null);
        boolean artistsFolder =
                within.stream().anyMatch(album -> parent.equals(album.location().artistFolder()));
        return oneArtist
                && allUndated
                && !isGeneric(parent)
                && (outer.isShow()
                        || (isGeneric(place)
                                && !artistsFolder
                                && within.stream()
                                        .allMatch(album -> album.place().equals(parent) || isGeneric(album.place()))));
    }

    private static boolean isBelow(String place, String folder) {
        return folder.isEmpty() ? !place.isEmpty() : place.startsWith(folder + "/");
    }

    private boolean isGeneric(String place) {
        return GroupNames.isGeneric(shownName(place)) && !nameOf(place).isShow();
    }

    private AlbumName nameOf(String place) {
        return AlbumName.parse(shownName(place), List.of());
    }

    private String shownName(String place) {
        return FileNames.display(FileNames.nameOf(FileNames.resolve(download.root(), place)));
    }
}
