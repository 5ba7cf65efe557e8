package musiclist.base.encoding;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Reads the small text files that lie beside the music. */
public final class TextFiles {
    /** The most bytes that such a file may have. */
    public static final int LIMIT = 1 << 20;

    private TextFiles() {}

    /** A file above the limit for ini, cue and info files. */
    public static final class TooLarge extends IOException {
        private TooLarge() {
            super("larger than 1 MB, the limit for ini, cue and info files");
        }
    }

    /** Returns a regular file's bytes. Anything else is refused unopened, because a pipe would block for ever. */
    public static byte[] read(Path file) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        if (!attributes.isRegularFile()) {
            throw new IOException("not a regular file");
        }
        if (attributes.size() > LIMIT) {
            throw new TooLarge();
        }
        return readNamed(file);
    }

    /** Reads what the user has named, which may be a pipe. */
    public static byte[] readNamed(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(LIMIT + 1);
            if (bytes.length > LIMIT) {
                throw new TooLarge();
            }
            return bytes;
        }
    }
}
