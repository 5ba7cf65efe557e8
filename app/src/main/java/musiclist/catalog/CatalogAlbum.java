package musiclist.catalog;

import static java.util.Objects.requireNonNull;

import musiclist.album.naming.ArtistName;
import musiclist.album.resolve.Filing;
import musiclist.album.resolve.Location;
import musiclist.catalog.store.RecordDecoder;
import musiclist.catalog.store.RecordEncoder;

/**
 * An album as find lists it and a scan recognises it. Its id stays when it moves.
 *
 * @param artistKey the raw name of its artist's folder; where it has none, the artist's name
 * @param added when it first entered the catalog, in epoch milliseconds
 * @param changed when a scan last found it changed, in epoch milliseconds
 */
public record CatalogAlbum(
        long id,
        long disk,
        Location location,
        String artistKey,
        long added,
        long changed,
        FolderHashes hashes,
        AlbumSummary summary) {

    /** Returns the key of the artist under whom an album is filed. */
    public static String artistKey(Filing filing, AlbumSummary album) {
        String folder = filing.artistKey();
        return folder != null ? folder : ArtistName.isVarious(album.artist()) ? ArtistName.VARIOUS : album.artist();
    }

    /** Returns the raw path of its folder or file below its root. */
    public String place() {
        return location.place();
    }

    /** Returns the path by which messages name it, which for a root that is one album is the root's name. */
    public String label() {
        return place().isEmpty() ? key() : place();
    }

    public String key() {
        return location.key();
    }

    public boolean hasArtistFolder() {
        return location.artistFolder() != null;
    }

    /** Returns the raw path that it would have in a root of artists' folders. */
    public String standardPlace() {
        return location.isLoose() ? artistKey : artistKey + "/" + key();
    }

    byte[] toBytes() {
        RecordEncoder out = new RecordEncoder().number(disk);
        SharedEncodings.write(out, location);
        out.textOrSame(artistKey, location.artistFolder()).number(added).number(changed);
        hashes.write(out);
        summary.write(out);
        return out.toBytes();
    }

    static CatalogAlbum read(long id, RecordDecoder in) {
        long disk = in.number();
        Location location = SharedEncodings.readLocation(in);
        return new CatalogAlbum(
                id,
                disk,
                location,
                requireNonNull(in.textOrSame(location.artistFolder())),
                in.number(),
                in.number(),
                FolderHashes.read(in),
                AlbumSummary.read(in));
    }
}
