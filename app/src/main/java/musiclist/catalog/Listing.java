package musiclist.catalog;

import musiclist.catalog.store.Decoder;
import musiclist.catalog.store.Encoder;
import musiclist.resolve.Layers;

/**
 * An album as find lists it and a scan recognises it. Its id stays when it moves.
 *
 * @param added when it first entered the catalog, in epoch milliseconds
 * @param changed when a scan last found it changed, in epoch milliseconds
 */
public record Listing(
        long id, long disk, String artistKey, String key, long added, long changed, Marks marks, Summary summary) {

    /** Returns the folder's raw path below its root. */
    public String place() {
        return place(artistKey, key);
    }

    public static String place(String artistKey, String key) {
        return key.equals(Layers.LOOSE) ? artistKey : artistKey + "/" + key;
    }

    byte[] toBytes() {
        Encoder out = new Encoder()
                .number(disk)
                .text(artistKey)
                .text(key)
                .number(added)
                .number(changed);
        marks.write(out);
        summary.write(out);
        return out.toBytes();
    }

    static Listing read(long id, Decoder in) {
        return new Listing(
                id, in.number(), in.text(), in.text(), in.number(), in.number(), Marks.read(in), Summary.read(in));
    }
}
