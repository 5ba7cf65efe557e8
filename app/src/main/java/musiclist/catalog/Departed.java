package musiclist.catalog;

import musiclist.catalog.store.Decoder;
import musiclist.catalog.store.Encoder;

/** What is kept of a removed album, so that it keeps its added date if it turns up on another disk. */
public record Departed(long id, String key, long bytes, long added, Marks marks) {
    public static Departed of(Listing listing) {
        return new Departed(
                listing.id(),
                listing.location().isLoose() ? listing.place() : listing.key(),
                listing.summary().bytes(),
                listing.added(),
                listing.marks());
    }

    byte[] toBytes() {
        Encoder out = new Encoder().text(key).number(bytes).number(added);
        marks.write(out);
        return out.toBytes();
    }

    static Departed read(long id, Decoder in) {
        return new Departed(id, in.text(), in.number(), in.number(), Marks.read(in));
    }
}
