package musiclist.catalog.store;

import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.zip.CRC32C;

/** The manifest's entry for one file, which holds records of one table with ids from {@code first} to {@code last}. */
record SegmentInfo(RecordKind table, long number, long size, int checksum, int records, long first, long last) {
    static final String EXTENSION = ".mapdb";

    SegmentInfo numbered(long newNumber) {
        return new SegmentInfo(table, newNumber, size, checksum, records, first, last);
    }

    String fileName() {
        return table.name().toLowerCase(Locale.ROOT) + "-" + number + EXTENSION;
    }

    static int checksum(ByteBuffer content) {
        CRC32C crc = new CRC32C();
        crc.update(content);
        return (int) crc.getValue();
    }

    static void write(RecordEncoder out, SegmentInfo info) {
        out.sharedText(info.table.name()).number(info.number).number(info.size).number(info.checksum);
        out.number(info.records).number(info.first).number(info.last);
    }

    static SegmentInfo read(RecordDecoder in) {
        return new SegmentInfo(
                RecordKind.valueOf(in.sharedText()),
                in.number(),
                in.number(),
                in.integer(),
                in.integer(),
                in.number(),
                in.number());
    }
}
