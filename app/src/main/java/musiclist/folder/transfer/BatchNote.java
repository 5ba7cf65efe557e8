package musiclist.folder.transfer;

import java.util.List;
import musiclist.catalog.store.RecordDecoder;
import musiclist.catalog.store.RecordEncoder;

/**
 * What the journal keeps of a batch, so that undo can take it back in the catalog too. Its bytes are part of the
 * journal's format.
 *
 * @param addedDisk the id of the disk that the change has put into the catalog, or 0
 */
record BatchNote(List<Relocation> relocations, long addedDisk) {
    byte[] toBytes() {
        return new RecordEncoder()
                .list(relocations, Relocation::write)
                .number(addedDisk)
                .toBytes();
    }

    static BatchNote read(byte[] bytes) {
        RecordDecoder in = new RecordDecoder(bytes);
        return new BatchNote(in.list(Relocation::read), in.number());
    }
}
