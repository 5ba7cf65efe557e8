package musiclist.folder.destination;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import musiclist.album.naming.AlbumName;
import musiclist.album.naming.ArtistName;
import musiclist.album.naming.MediaFileName;
import musiclist.album.naming.NameKeys;
import musiclist.album.resolve.AlbumResolver;
import musiclist.album.resolve.Filing;
import musiclist.album.resolve.Layer;
import musiclist.album.resolve.LayeredValue;
import musiclist.album.resolve.Layers;
import musiclist.album.resolve.Location;
import musiclist.album.resolve.ResolvedAlbum;
import musiclist.api.Artist;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import musiclist.base.text.SafeNames;
import musiclist.base.text.Texts;
import musiclist.catalog.ArtistFolder;
import musiclist.catalog.Disk;
import musiclist.search.Library;
import org.jspecify.annotations.Nullable;

/** Works out where on a disk an album goes, and under which name. */
final class NewFiling {
    /**
     * How the album will be filed.
     *
     * @param home its artist's folder if it moves into one
     * @param artist the artist that it must be filed under
     */
    record Result(Filing filing, @Nullable ArtistHome home, Artist artist) {}

    private final Disk disk;
    private final DiskLayout layout;
    private final AcceptedNames accepted;
    private final ArtistHomes homes;

    NewFiling(Library target, Disk disk) {
        this.disk = disk;
        layout = new DiskLayout(disk, target.catalog());
        accepted = new AcceptedNames(disk);
        homes = new ArtistHomes(target, disk, layout, accepted);
    }

    AcceptedNames accepted() {
        return accepted;
    }

    /** Leaves the album in the folder that it lies in. */
    Result inPlace(Layers layers, Artist artist, boolean tidy) {
        Filing old = layers.filing();
        Location at = old.location();
        if (!tidy || at.isLoose()) {
            return new Result(old, null, artist);
        }
        boolean withArtist =
                at.artistFolder() == null && !at.key().contains("/") && !AlbumName.isStandard(old.ownName());
        String name = name(layers, at.outerPlaces(), withArtist ? artist : null, true);
        Location location = new Location(
                FileNames.folderOf(at.place()) + name,
                at.kind(),
                at.artistFolder(),
                FileNames.folderOf(at.key()) + name);
        return new Result(new Filing(location, old.artistName(), old.rootName(), old.prefixArtist(), ""), null, artist);
    }

    /** Files the album under its artist on this disk. Takes the artist's folder that it lies in now, if any. */
    Result onDisk(Layers layers, Artist artist, @Nullable ArtistFolder own, boolean tidy) {
        ArtistHome home = layout.forbidsArtistFolders() ? null : homes.existing(artist);
        if (home == null && (layout.forbidsArtistFolders() || (layout.isMostlyFlat() && !layers.isLoose()))) {
            Filing flat = flat(layers, artist, tidy);
            if (layout.forbidsArtistFolders() || namesArtist(layers.with(flat), artist)) {
                return new Result(flat, null, artist);
            }
        }
        home = home != null ? home : homes.create(artist, own);
        return new Result(below(home, layers, tidy), home, artist);
    }

    /** Returns whether an album is filed under an artist by its own name and files alone. */
    static boolean namesArtist(Layers layers, Artist artist) {
        return NameKeys.same(AlbumResolver.resolve(layers).artist().value(), artist.name());
    }

    private Filing flat(Layers layers, Artist artist, boolean tidy) {
        if (layers.isLoose()) {
            throw new Failure("loose tracks need an artist's folder, and the layout of the disk "
                    + Texts.quoted(disk.name()) + " has none");
        }
        String name = name(layers, List.of(), artist, tidy);
        String place = FileNames.join(layout.flatFolder(dateOf(layers)), name);
        return new Filing(
                new Location(place, layers.filing().location().kind(), null, name),
                null,
                "",
                layers.filing().prefixArtist(),
                "");
    }

    private Filing below(ArtistHome home, Layers layers, boolean tidy) {
        Location old = layers.filing().location();
        String rootName = home.place().isEmpty() ? FileNames.nameOf(disk.root()) : "";
        if (old.isLoose()) {
            return new Filing(
                    new Location(home.place(), old.kind(), home.place(), Location.LOOSE),
                    home.name(),
                    rootName,
                    null,
                    "");
        }
        // A tidy name says all that a folder such as "1977-05-08" around the album said.
        List<String> between = old.outerPlaces().stream()
                .filter(old::isInKey)
                .map(FileNames::lastName)
                .filter(name -> !tidy
                        || !AlbumName.parse(FileNames.display(name), List.of()).isShow())
                .map(accepted::of)
                .toList();
        String folder = layout.belowArtist(home.place(), between, dateOf(layers));
        String key = FileNames.join(folder, name(layers, List.of(home.place()), null, tidy));
        return new Filing(
                new Location(FileNames.join(home.place(), key), old.kind(), home.place(), key),
                home.name(),
                rootName,
                null,
                "");
    }

    /** Outside an artist's folder a tidy name starts with the artist. */
    private String name(Layers layers, List<String> outerPlaces, @Nullable Artist artist, boolean tidy) {
        Location location = layers.filing().location();
        String old = location.place().isEmpty() ? location.key() : FileNames.lastName(location.place());
        Map<String, String> inherited = new HashMap<>();
        outerPlaces.forEach(place ->
                inherited.putAll(ArtistName.parse(FileNames.lastName(place)).options()));
        ResolvedAlbum album = AlbumResolver.resolve(layers);
        String name = tidy ? TidyName.of(layers, album, inherited) : null;
        if (name == null) {
            return accepted.of(old);
        }
        boolean known = artist != null
                && (album.artist().layer() != Layer.DEFAULT
                        || !artist.name().equals(album.artist().value()));
        MediaFileName file = location.kind() == Location.Kind.FILE ? MediaFileName.parse(old) : null;
        return accepted.of((artist != null && known ? SafeNames.of(artist.name() + " -") + " " : "")
                + name
                + (file == null ? "" : old.substring(file.stem().length())));
    }

    private static @Nullable String dateOf(Layers layers) {
        return LayeredValue.get(AlbumResolver.resolve(layers).date());
    }
}
