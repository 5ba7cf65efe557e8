package musiclist.base.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;

/** The record that ends a zip, with the number of its volume and the count of all entries. */
record ZipEnd(int volume, int entries) {
    private static final int LENGTH = 22;
    private static final int LONGEST_COMMENT = 0xFFFF;
    private static final int SEE_ZIP64 = 0xFFFF;

    static @Nullable ZipEnd find(SeekableByteChannel file) throws IOException {
        file.position(Math.max(0, file.size() - LENGTH - LONGEST_COMMENT));
        String tail = new String(Channels.newInputStream(file).readNBytes(LENGTH + LONGEST_COMMENT), ISO_8859_1);
        int at = tail.lastIndexOf("PK\5\6", tail.length() - LENGTH);
        return at < 0 ? null : new ZipEnd(number(tail, at + 4), number(tail, at + 10));
    }

    private static int number(String bytes, int at) {
        return bytes.charAt(at) | bytes.charAt(at + 1) << 8;
    }

    boolean isSplit() {
        return volume != 0 && volume != SEE_ZIP64;
    }

    /** Old programs let the count overflow. */
    boolean allows(int count) {
        return entries == SEE_ZIP64 || entries == (count & 0xFFFF);
    }
}
