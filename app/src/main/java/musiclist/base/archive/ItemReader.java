package musiclist.base.archive;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** One pass over an archive's entries, in the order in which they are stored. */
interface ItemReader extends Closeable {
    /** The most memory that a decompressor may take. The largest dictionary of 7-Zip's presets has 256 MB. */
    int MEMORY_LIMIT_KIB = 300 << 10;

    /** Returns null after the last entry. */
    @Nullable
    StoredItem next() throws IOException;

    /** Returns the content of the current entry. The caller closes it. */
    InputStream content() throws IOException;
}
