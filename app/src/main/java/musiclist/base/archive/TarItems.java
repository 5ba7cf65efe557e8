package musiclist.base.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import musiclist.base.archive.StoredItem.ItemType;
import musiclist.base.archive.StoredItem.Spelling;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.jspecify.annotations.Nullable;

/** Reads a tar from a stream. A tar has no checksums of contents, but its compression has one, which the last call checks. */
final class TarItems implements ItemReader {
    static final int RECORD = 512;
    private static final int BUFFER = 1 << 16;
    private static final int LONGEST_HEADER = 16 << 20;

    private final InputStream source;
    private final Records tar;
    private final Runnable tick;

    TarItems(InputStream decompressed, Runnable tick) throws IOException {
        this.tick = tick;
        source = new BufferedInputStream(decompressed, BUFFER);
        source.mark(RECORD);
        byte[] first = source.readNBytes(RECORD);
        source.reset();
        if (!isHeader(first) && !(first.length == RECORD && isZero(first))) {
            // Damage shows only in the checksum at the end.
            restIsZero();
            throw UnusableArchiveException.unsupported("it is one compressed file, with no tar archive inside");
        }
        tar = new Records(new FilterInputStream(source) {
            // The library takes a short read for the end of a piece of a sparse file.
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = in.readNBytes(buffer, offset, length);
                return count == 0 && length > 0 ? -1 : count;
            }
        });
    }

    static boolean isHeader(byte[] record) {
        try {
            return record.length == RECORD && TarUtils.verifyCheckSum(record);
        } catch (IllegalArgumentException notANumber) {
            return false;
        }
    }

    @Override
    public @Nullable StoredItem next() throws IOException {
        skipContent();
        tar.extended = false;
        TarArchiveEntry entry = tar.getNextEntry();
        if (entry == null) {
            if (!restIsZero()) {
                throw UnusableArchiveException.damaged("data follows the end of its entries");
            }
            return null;
        }
        return switch (entry.getLinkFlag()) {
            case 'M' -> throw UnusableArchiveException.split();
            case 'D' -> throw UnusableArchiveException.unsupported("it is an incremental backup");
            // A volume's label is no file.
            case 'V' -> new StoredItem(".", Spelling.UNICODE, ItemType.FOLDER, 0, null, StoredItem.NO_CRC, "");
            default -> itemOf(entry);
        };
    }

    private void skipContent() throws IOException {
        TarArchiveEntry entry = tar.getCurrentEntry();
        // The library loses its place when it skips within a sparse file.
        while (entry != null && (entry.isSparse() ? tar.readNBytes(BUFFER).length : tar.skip(BUFFER << 4)) > 0) {
            tick.run();
        }
    }

    private StoredItem itemOf(TarArchiveEntry entry) {
        ItemType type = typeOf(entry);
        // The library drops the first slash of a long name.
        String name = tar.absolute && !entry.getName().startsWith("/") ? "/" + entry.getName() : entry.getName();
        return new StoredItem(
                name,
                tar.extended ? Spelling.UNICODE : Spelling.UNIX_BYTES,
                type,
                type == ItemType.FILE ? entry.getRealSize() : 0,
                entry.getLastModifiedTime(),
                StoredItem.NO_CRC,
                entry.getLinkName());
    }

    private static ItemType typeOf(TarArchiveEntry entry) {
        return switch (entry.getLinkFlag()) {
            case '1' -> ItemType.HARD_LINK;
            case '2' -> ItemType.LINK;
            case '3', '4', '6' -> ItemType.DEVICE;
            default -> entry.isDirectory() ? ItemType.FOLDER : ItemType.FILE;
        };
    }

    private boolean restIsZero() throws IOException {
        boolean zero = true;
        for (byte[] piece = source.readNBytes(BUFFER); piece.length > 0; piece = source.readNBytes(BUFFER)) {
            tick.run();
            zero &= isZero(piece);
        }
        return zero;
    }

    private static boolean isZero(byte[] bytes) {
        for (byte one : bytes) {
            if (one != 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public InputStream content() {
        return CloseShieldInputStream.wrap(tar);
    }

    @Override
    public void close() throws IOException {
        tar.close();
    }

    /** Checks each header, since the library accepts a wrong checksum and takes a missing header for the end. */
    private static final class Records extends TarArchiveInputStream {
        /** Whether the entry has a pax header, whose names are UTF-8. */
        private boolean extended;

        private boolean absolute;
        private boolean continuesSparseMap;

        Records(InputStream source) {
            super(source, RECORD, ISO_8859_1.name());
        }

        @Override
        protected byte @Nullable [] readRecord() throws IOException {
            byte[] record = super.readRecord();
            if (isAtEOF() || continuesSparseMap) {
                continuesSparseMap = record != null && record[504] == 1;
                return record;
            }
            if (record == null) {
                throw UnusableArchiveException.cutShort();
            }
            if (!isZero(record)) {
                inspect(record);
            }
            return record;
        }

        private void inspect(byte[] header) throws UnusableArchiveException {
            byte type = header[156];
            if (!isHeader(header)
                    || ("LKxXg".indexOf(type) >= 0 && TarUtils.parseOctalOrBinary(header, 124, 12) > LONGEST_HEADER)) {
                throw UnusableArchiveException.damaged("the header of an entry is wrong");
            }
            extended |= type == 'x';
            absolute = header[0] == '/';
            continuesSparseMap = type == 'S' && header[482] == 1;
        }
    }
}
