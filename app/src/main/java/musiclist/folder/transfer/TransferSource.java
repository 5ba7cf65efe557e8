package musiclist.folder.transfer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import musiclist.catalog.CatalogAlbum;
import org.jspecify.annotations.Nullable;

/** Where the files of a transfer come from. */
public sealed interface TransferSource {
    /** Returns the folder or the archive that messages name. */
    Path path();

    /**
     * Files on a disk.
     *
     * @param path the real path of the folder that the keys start from
     * @param only the keys of the files and subfolders that go, or null if the folder goes with all that is in it
     * @param remove whether they are moved, and not copied
     * @param album the album that they are in the catalog, or null if they come from outside it
     */
    record Unpacked(
            Path path,
            @Nullable List<String> only,
            boolean remove,
            @Nullable CatalogAlbum album) implements TransferSource {}

    /**
     * Files in an archive, which stays where it is.
     *
     * @param bytes their size once they are unpacked
     */
    record Packed(Path path, long bytes, Unpacker unpacker) implements TransferSource {}

    /** Writes an album's files from an archive. */
    @FunctionalInterface
    interface Unpacker {
        /** Fills an empty folder, under the new keys. It calls {@code tick} often, which may throw to stop the work. */
        void unpackInto(Path folder, Runnable tick) throws IOException;
    }
}
