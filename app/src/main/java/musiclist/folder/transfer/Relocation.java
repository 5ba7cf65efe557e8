package musiclist.folder.transfer;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import musiclist.album.resolve.Location;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.store.RecordDecoder;
import musiclist.catalog.store.RecordEncoder;
import org.jspecify.annotations.Nullable;

/**
 * What a transfer means for the catalog.
 *
 * @param album the album's id, or 0 if it comes from outside the catalog
 * @param from null for an album from outside
 * @param whole whether all that lies at the new place came with it
 */
record Relocation(long album, @Nullable Place from, Place to, boolean whole, Map<String, String> renames) {
    /** A raw path below the root of a disk. */
    record Place(long disk, String place) {
        static Place of(CatalogAlbum album) {
            return new Place(album.disk(), album.place());
        }

        boolean isWithin(Place folder) {
            return disk == folder.disk
                    && place.startsWith(folder.place)
                    && (place.length() == folder.place.length() || place.charAt(folder.place.length()) == '/');
        }
    }

    static Relocation of(AlbumTransfer transfer) {
        CatalogAlbum album = transfer.album();
        boolean file = album != null && album.location().kind() == Location.Kind.FILE;
        String place = album != null && file
                ? FileNames.join(transfer.folder(), transfer.newKey(FileNames.lastName(album.place())))
                : transfer.folder();
        return new Relocation(
                album == null ? 0 : album.id(),
                album == null ? null : Place.of(album),
                new Place(transfer.disk().id(), place),
                file || transfer.isWholeFolder(),
                transfer.renames());
    }

    String newKey(String key) {
        return renames.getOrDefault(key, key);
    }

    /** Returns the way back of an album of the catalog. */
    Relocation reversed() {
        Map<String, String> back = new HashMap<>();
        renames.forEach((old, fresh) -> back.put(fresh, old));
        return new Relocation(album, to, requireNonNull(from), whole, back);
    }

    static void write(RecordEncoder out, Relocation relocation) {
        out.number(relocation.album).flag(relocation.from != null);
        if (relocation.from != null) {
            out.number(relocation.from.disk).text(relocation.from.place);
        }
        out.number(relocation.to.disk)
                .text(relocation.to.place)
                .flag(relocation.whole)
                .pairs(relocation.renames);
    }

    static Relocation read(RecordDecoder in) {
        return new Relocation(
                in.number(),
                in.flag() ? new Place(in.number(), in.text()) : null,
                new Place(in.number(), in.text()),
                in.flag(),
                in.pairs());
    }
}
