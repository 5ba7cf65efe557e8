package musiclist.folder.destination;

import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;
import musiclist.album.naming.ArtistName;
import musiclist.album.resolve.Location;
import musiclist.api.Artist;
import musiclist.base.text.FileNames;
import musiclist.base.text.SafeNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.search.Library;

/**
 * Where an album goes below the destination: always into an artist's folder, however it lies on its own disk.
 *
 * @param artistFolder the raw name of the artist's folder
 * @param folder the raw path of the folder that its files go into
 */
public record TargetPlace(String artistFolder, String folder) {

    /** Takes the test for the folders between the artist and the album that are left out. */
    public static TargetPlace of(CatalogAlbum album, Library library, Predicate<String> withheld) {
        Location location = album.location();
        String artist = artistFolder(album, library);
        StringJoiner folder = new StringJoiner("/").add(artist);
        for (String outer : location.outerPlaces()) {
            if (location.isInKey(outer) && !withheld.test(outer)) {
                folder.add(FileNames.lastName(outer));
            }
        }
        if (!location.isLoose() && location.kind() != Location.Kind.FILE) {
            folder.add(FileNames.lastName(location.key()));
        }
        return new TargetPlace(artist, folder.toString());
    }

    /** An NFT or HIDDEN from a folder that the copy does not have goes into the name of the artist's folder. */
    private static String artistFolder(CatalogAlbum album, Library library) {
        StringBuilder name =
                new StringBuilder(album.hasArtistFolder() ? album.artistKey() : nameFor(library.owner(album)));
        Map<String, String> carried = ArtistName.parse(name.toString()).options();
        for (String outer : album.location().outerPlaces()) {
            if (!album.location().isInKey(outer)) {
                ArtistName.parse(FileNames.lastName(outer)).options().forEach((option, value) -> {
                    if (!carried.containsKey(option)
                            && value.equals(album.summary().options().get(option))) {
                        name.append(" [")
                                .append(option)
                                .append(value.equals("true") ? "" : "=" + value)
                                .append(']');
                    }
                });
            }
        }
        return name.toString();
    }

    /** A name from tags may hold anything, and must stay one folder below the destination. */
    private static String nameFor(Artist owner) {
        boolean marked = !ArtistName.parse(owner.key()).options().isEmpty();
        return SafeNames.of(marked || owner.name().equals(ArtistName.VARIOUS) ? owner.name() : owner.key());
    }
}
