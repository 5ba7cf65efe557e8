package musiclist.catalog.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.SortedMap;
import org.mapdb.DataInput2;
import org.mapdb.DataOutput2;
import org.mapdb.Serializer;
import org.mapdb.SortedTableMap;
import org.mapdb.serializer.GroupSerializer;
import org.mapdb.serializer.GroupSerializerObjectArray;

/** Builds and opens MapDB's immutable sorted tables, from a number to a record. */
final class SortedTables {
    private static final int NODE_RECORDS = 8;
    private static final int USUAL_PAGE = 1 << 16;
    /** More than MapDB adds to a record, and to a page. */
    private static final int RECORD_OVERHEAD = 24;

    private static final int PAGE_OVERHEAD = 128;

    /** Taken from MapDB's interface, which must be initialised before any class that implements it. */
    private static final GroupSerializer<Long> KEYS = Serializer.LONG;

    private SortedTables() {}

    /** Does nothing but have this class, and with it MapDB, loaded. */
    static void load() {}

    static Map<Long, byte[]> open(ByteBuffer content) {
        return SortedTableMap.open(new BufferVolume(content), KEYS, new Records());
    }

    static byte[] build(SortedMap<Long, byte[]> records) {
        int total = PAGE_OVERHEAD;
        int node = 0;
        int largestNode = 0;
        int count = 0;
        for (byte[] record : records.values()) {
            node = (count++ % NODE_RECORDS == 0 ? 0 : node) + record.length + RECORD_OVERHEAD;
            largestNode = Math.max(largestNode, node);
            total += record.length + RECORD_OVERHEAD;
        }
        // A node must fit in a page, and a file is whole pages.
        int page = Math.max(largestNode + PAGE_OVERHEAD, Math.min(total, USUAL_PAGE));
        BufferVolume volume = new BufferVolume(ByteBuffer.allocate(total + total / 8 + page));
        SortedTableMap.Sink<Long, byte[]> sink = SortedTableMap.create(volume, KEYS, new Records())
                .pageSize(page)
                .nodeSize(NODE_RECORDS)
                .createFromSink();
        records.forEach(sink::put);
        sink.create();
        return volume.written();
    }

    /** MapDB's own serializer for byte arrays starts lz4, and copies a whole node to fetch one record. */
    private static final class Records extends GroupSerializerObjectArray<byte[]> {
        @Override
        public void serialize(DataOutput2 out, byte[] record) throws IOException {
            out.packInt(record.length);
            out.write(record);
        }

        @Override
        public byte[] deserialize(DataInput2 in, int available) throws IOException {
            byte[] record = new byte[in.unpackInt()];
            in.readFully(record);
            return record;
        }

        @Override
        public byte[] valueArrayBinaryGet(DataInput2 in, int count, int position) throws IOException {
            for (int skipped = 0; skipped < position; skipped++) {
                in.skipBytes(in.unpackInt());
            }
            return deserialize(in, -1);
        }
    }
}
