package musiclist.folder.destination;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import musiclist.album.ini.IniKind;
import musiclist.album.ini.IniNames;
import musiclist.album.naming.ArtistName;
import musiclist.album.naming.MediaFileName;
import musiclist.album.resolve.AlbumResolver;
import musiclist.album.resolve.Layers;
import musiclist.album.resolve.Location;
import musiclist.api.Artist;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import musiclist.base.text.Texts;
import musiclist.catalog.ArtistFolder;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.folder.sharing.MovedMarks;
import musiclist.scan.walk.Skips;
import musiclist.search.Library;
import org.jspecify.annotations.Nullable;

/** Plans the new places of the albums of one command. It reads their small files, and writes nothing. */
public final class AlbumPlacer {
    private final Library source;
    private final Library target;
    private final Set<Long> leaving;
    private final MovedMarks marks;
    private final Map<Long, NewFiling> filings = new HashMap<>();

    /** Takes the library that the albums are in and the one that they go to, which may be the same object. */
    public AlbumPlacer(Library source, Library target, LocalDate today) {
        this(source, target, today, Set.of());
    }

    /** Also takes the ids of the albums that leave their folders. */
    public AlbumPlacer(Library source, Library target, LocalDate today, Set<Long> leaving) {
        this.leaving = leaving;
        this.source = source;
        this.target = target;
        marks = new MovedMarks(source, target, today);
    }

    /** Throws a failure if albums cannot be put on a disk. */
    public static void requireTarget(Disk disk, Library library) {
        if (!library.online(disk)) {
            throw new Failure("the disk " + Texts.quoted(disk.name()) + " (last seen at " + disk.shownPath()
                    + ") is offline, so nothing was changed. Plug it in.");
        }
        if (library.catalog().albums().stream()
                .anyMatch(album -> album.disk() == disk.id()
                        && album.place().isEmpty()
                        && !album.location().isLoose())) {
            throw new Failure("the root " + disk.shownPath()
                    + " is one album, so no other can be put into it. Choose a root that holds artists or albums.");
        }
    }

    /**
     * Throws a failure whose message says why this album cannot go, without naming it. Whether the place is free is for
     * {@link TakenPlaces} to say.
     */
    public Placement place(PlacingRequest request) {
        return place(request, source.catalog().layers(request.album()));
    }

    /** Takes the album's layers, which may have more side files than the catalog knows. */
    public Placement place(PlacingRequest request, Layers before) {
        CatalogAlbum album = request.album();
        Disk disk = requireNonNullElse(request.disk(), source.disk(album));
        NewFiling filing = filings.computeIfAbsent(disk.id(), id -> new NewFiling(target, disk));

        NewFiling.Result filed = file(request, before, filing);
        Location location = filed.filing().location();
        List<String> keys = before.keys().stream()
                .filter(key -> !album.location().isLoose() || !isAboutFolder(key))
                .toList();
        Map<String, String> wanted = location.kind() == Location.Kind.FILE
                ? volumes(keys, album.place(), location.place())
                : request.renames();
        boolean joins = location.isLoose() || location.kind() == Location.Kind.FILE;
        AcceptedNames accepted = filing.accepted();
        Map<String, String> renames = accepted.renames(
                joins || request.disk() == null ? keys : accepted.withUnscanned(keys, source.folder(album)), wanted);

        Placement bare = new Placement(
                disk, location, joins ? keys : null, renames, List.of(), warnings(request, before, disk, location));
        if (request.disk() == null && location.equals(album.location()) && renames.isEmpty()) {
            return bare;
        }
        if (!new Skips(disk.rules()).reaches(location.folder())) {
            throw new Failure("a scan would pass over " + FileNames.display(bare.folder())
                    + ", because of its name or of list.exclude[]");
        }
        return new PlacedFiles(source, album, before, bare).with(filed, lostMarks(request, before, filed, bare));
    }

    private List<String> warnings(PlacingRequest request, Layers before, Disk disk, Location location) {
        List<String> warnings = new ArrayList<>();
        if (request.tidy()
                && !before.isLoose()
                && TidyName.of(before, AlbumResolver.resolve(before), Map.of()) == null) {
            warnings.add("it has no standard name that reads back the same; set its album.date and album.title");
        }
        if (request.disk() != null
                && marks.becomesWithheld(request.album(), disk, FileNames.pathOf(disk.pathOf(location.place())))) {
            warnings.add("an NFT or HIDDEN applies to its new place, so --trade will withhold it");
        }
        return warnings;
    }

    private NewFiling.Result file(PlacingRequest request, Layers before, NewFiling filing) {
        if (request.disk() == null) {
            return filing.inPlace(before, source.owner(request.album()), request.tidy());
        }
        ArtistFolder own = request.artist() == null ? folderOf(request.album()) : null;
        NewFiling.Result filed = filing.onDisk(before, artistOf(request), own, request.tidy());
        ArtistHome home = filed.home();
        return own != null && home != null && home.country() == null && isLastToName(own)
                ? new NewFiling.Result(
                        filed.filing(), home.withCountry(own.artist().country()), filed.artist())
                : filed;
    }

    /** Returns whether a folder such as "Saga [NL]" is emptied, and no other gives the artist's country. */
    private boolean isLastToName(ArtistFolder own) {
        Artist owner = source.artists().get(own.artist().key());
        return source.catalog().albums().stream().filter(own::holds).allMatch(album -> leaving.contains(album.id()))
                && source.catalog().artists().stream()
                        .noneMatch(other -> other.id() != own.id()
                                && other.artist().country() != null
                                && source.artists().get(other.artist().key()).equals(owner));
    }

    private Map<String, String> lostMarks(
            PlacingRequest request, Layers before, NewFiling.Result filed, Placement bare) {
        CatalogAlbum album = request.album();
        boolean renamed = !filed.filing().ownName().equals(before.filing().ownName())
                && TidyName.isPlaceholder(before, source.resolve(album));
        return request.disk() == null && bare.location().equals(album.location())
                ? Map.of()
                : marks.lost(album, bare.disk(), bare.path(), request.archive(), renamed);
    }

    private Artist artistOf(PlacingRequest request) {
        String typed = request.artist();
        if (typed == null) {
            return source.owner(request.album());
        }
        ArtistName named = ArtistName.parse(typed);
        return new Artist(typed, null, named.name(), named.country(), List.of(), List.of());
    }

    private @Nullable ArtistFolder folderOf(CatalogAlbum album) {
        return source.catalog().artists().stream()
                .filter(folder -> folder.holds(album))
                .findFirst()
                .orElse(null);
    }

    /** The artist.ini and the ml.ini beside loose tracks stay with their folder. */
    private static boolean isAboutFolder(String key) {
        IniKind kind = IniNames.kindOf(key);
        return kind != null && kind != IniKind.ALBUM;
    }

    /** The volumes of an archive and its ini file all start with the same name. */
    private static Map<String, String> volumes(List<String> keys, String oldPlace, String newPlace) {
        int length = requireNonNull(MediaFileName.parse(FileNames.lastName(oldPlace)))
                .stem()
                .length();
        String name = FileNames.lastName(newPlace);
        String stem =
                name.substring(0, name.length() - (FileNames.lastName(oldPlace).length() - length));
        return keys.stream().collect(Collectors.toMap(key -> key, key -> stem + key.substring(length)));
    }
}
