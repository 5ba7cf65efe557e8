package musiclist.work.trade.theirs.documents;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import musiclist.base.report.Monitor;

/** Counts what one document has given so far, and refuses one that would fill the memory. */
final class DocumentLimits {
    static final int WORKBOOK_BYTES = 64 << 20;
    static final int PAGE_BYTES = 32 << 20;

    private static final int UNPACKED_BYTES = 128 << 20;
    private static final int CELLS = 3_000_000;
    private static final int CHARACTERS = 32_000_000;

    private final Monitor monitor;
    private long unpacked;
    private long cells;
    private long characters;

    DocumentLimits(Monitor monitor) {
        this.monitor = monitor;
    }

    static byte[] bytes(InputStream in, int limit, String kind) throws IOException {
        byte[] bytes = in.readNBytes(limit + 1);
        if (bytes.length > limit) {
            throw new RefusedDocument("larger than " + (limit >> 20) + " MB, the limit for " + kind);
        }
        return bytes;
    }

    /** Counts the bytes that really come, since the sizes that a zip file states may be false. */
    InputStream unpacked(InputStream packed) {
        return new FilterInputStream(packed) {
            @Override
            public int read() throws IOException {
                countUnpacked(1);
                return in.read();
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = in.read(buffer, offset, length);
                countUnpacked(Math.max(count, 0));
                return count;
            }
        };
    }

    /** Counts cells that are kept. It also ends the reading after Ctrl-C. */
    void countCells(int number, long length) throws RefusedDocument {
        monitor.stopIfCancelled();
        cells += number;
        characters += length;
        if (cells > CELLS) {
            throw new RefusedDocument("it has more than 3 million cells, the limit for a list");
        }
        if (characters > CHARACTERS) {
            throw new RefusedDocument("its cells hold more than 32 million characters, the limit for a list");
        }
    }

    private void countUnpacked(int bytes) throws RefusedDocument {
        monitor.stopIfCancelled();
        unpacked += bytes;
        if (unpacked > UNPACKED_BYTES) {
            throw new RefusedDocument("it unpacks to more than " + (UNPACKED_BYTES >> 20)
                    + " MB, the limit for a workbook. Save the sheet with the list as CSV");
        }
    }
}
