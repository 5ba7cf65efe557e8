package musiclist.scan.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.zip.CRC32;

/** Hashes the start, the middle and the end of a file. That notices a tagger that keeps the size and the time. */
public final class FileExcerpt {
    private static final int PART = 64 << 10;

    private FileExcerpt() {}

    /** Never returns 0. */
    public static long hash(Path file) throws IOException {
        if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
            throw new IOException("not a regular file");
        }
        CRC32 hash = new CRC32();
        try (FileChannel channel = FileChannel.open(file)) {
            long last = Math.max(0, channel.size() - PART);
            InputStream in = Channels.newInputStream(channel);
            for (long start : last == 0 ? new long[] {0} : new long[] {0, last / 2, last}) {
                channel.position(start);
                hash.update(in.readNBytes(PART));
            }
        }
        return hash.getValue() + 1;
    }
}
