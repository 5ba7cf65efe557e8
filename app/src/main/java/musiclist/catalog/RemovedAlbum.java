package musiclist.catalog;

import musiclist.catalog.store.RecordDecoder;
import musiclist.catalog.store.RecordEncoder;

/** What is kept of a removed album, so that it keeps its added date if it turns up on another disk. */
public record RemovedAlbum(long id, String key, long bytes, long added, FolderHashes hashes) {
    public static RemovedAlbum of(CatalogAlbum album) {
        return new RemovedAlbum(
                album.id(),
                album.location().isLoose() ? album.place() : album.key(),
                album.summary().bytes(),
                album.added(),
                album.hashes());
    }

    byte[] toBytes() {
        RecordEncoder out = new RecordEncoder().text(key).number(bytes).number(added);
        hashes.write(out);
        return out.toBytes();
    }

    static RemovedAlbum read(long id, RecordDecoder in) {
        return new RemovedAlbum(id, in.text(), in.number(), in.number(), FolderHashes.read(in));
    }
}
