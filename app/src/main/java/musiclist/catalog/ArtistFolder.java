package musiclist.catalog;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import musiclist.api.Artist;
import musiclist.base.report.Problem;
import musiclist.catalog.store.RecordDecoder;
import musiclist.catalog.store.RecordEncoder;

/**
 * An artist's folder on one disk.
 *
 * @param place its raw path below the root; empty for the root itself
 * @param artist with the see-also entries as typed
 * @param problems those of its ini file, by paths below the folder
 */
public record ArtistFolder(long id, long disk, String place, Artist artist, List<Problem> problems) {

    /** Returns the artists' folders that these albums lie in. */
    public static List<ArtistFolder> around(List<CatalogAlbum> albums, Snapshot catalog) {
        Set<String> wanted = new HashSet<>();
        albums.stream()
                .filter(CatalogAlbum::hasArtistFolder)
                .forEach(album ->
                        wanted.add(album.disk() + "/" + album.location().artistFolder()));
        return catalog.artists().stream()
                .filter(folder -> wanted.contains(folder.disk + "/" + folder.place))
                .toList();
    }

    public boolean holds(CatalogAlbum album) {
        return album.disk() == disk && place.equals(album.location().artistFolder());
    }

    byte[] toBytes() {
        RecordEncoder out = new RecordEncoder()
                .number(disk)
                .text(place)
                .text(artist.key())
                .text(artist.altKey())
                .text(artist.name());
        out.text(artist.country()).texts(artist.notes()).texts(artist.seeAlso()).text(artist.sortName());
        return out.list(problems, SharedEncodings::write).toBytes();
    }

    static ArtistFolder read(long id, RecordDecoder in) {
        return new ArtistFolder(
                id,
                in.number(),
                in.text(),
                new Artist(
                        in.text(),
                        in.optionalText(),
                        in.text(),
                        in.optionalText(),
                        in.texts(),
                        in.texts(),
                        in.optionalText()),
                in.list(SharedEncodings::readProblem));
    }
}
