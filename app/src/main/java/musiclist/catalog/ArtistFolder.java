package musiclist.catalog;

import java.util.List;
import musiclist.api.Artist;
import musiclist.catalog.store.Decoder;
import musiclist.catalog.store.Encoder;
import musiclist.report.Problem;

/**
 * An artist's folder on one disk.
 *
 * @param artist with the see-also entries as typed
 * @param problems those of its ini file, by paths below the folder
 */
public record ArtistFolder(long id, long disk, Artist artist, List<Problem> problems) {
    byte[] toBytes() {
        Encoder out = new Encoder()
                .number(disk)
                .text(artist.key())
                .text(artist.altKey())
                .text(artist.name());
        out.text(artist.country()).texts(artist.notes()).texts(artist.seeAlso());
        return out.list(problems, Parts::write).toBytes();
    }

    static ArtistFolder read(long id, Decoder in) {
        return new ArtistFolder(
                id,
                in.number(),
                new Artist(in.text(), in.optionalText(), in.text(), in.optionalText(), in.texts(), in.texts()),
                in.list(Parts::readProblem));
    }
}
