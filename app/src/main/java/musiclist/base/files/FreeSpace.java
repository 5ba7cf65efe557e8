package musiclist.base.files;

import java.io.IOException;
import java.nio.file.FileStore;
import musiclist.base.platform.ClusterSize;
import musiclist.base.platform.OperatingSystem;

/** How much a file system can still take. */
public final class FreeSpace {
    private static final long USUAL_BLOCK = 4096;

    private FreeSpace() {}

    /** Returns the free bytes. Some network shares state no sizes at all, and count as having room. */
    public static long of(FileStore store) {
        try {
            return store.getTotalSpace() == 0 ? Long.MAX_VALUE : store.getUsableSpace();
        } catch (IOException e) {
            return Long.MAX_VALUE;
        }
    }

    /** Returns the unit in which files take up room. */
    public static long block(FileStore store) throws IOException {
        try {
            return ClusterSize.of(OperatingSystem.current(), store.getBlockSize(), store.type(), store.getTotalSpace());
        } catch (UnsupportedOperationException e) {
            return USUAL_BLOCK;
        }
    }
}
