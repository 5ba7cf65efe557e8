package musiclist.catalog.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The one writer. It may commit many times; what is not committed when it closes is dropped. */
public final class Transaction implements AutoCloseable {
    private static final byte[] DELETED = {};
    static final int FULL_SEGMENT = 8 << 20;
    private static final int SMALL_SEGMENT = 1 << 19;
    private static final int SMALL_SEGMENTS_ALLOWED = 8;

    private final Store store;
    private final Map<RecordKind, SortedMap<Long, byte[]>> pending = new EnumMap<>(RecordKind.class);
    private CommittedRecords tables;
    private long nextId;
    private long pendingBytes;

    Transaction(Store store, CommittedRecords tables) {
        this.store = store;
        this.tables = tables;
        nextId = tables.manifest().nextId();
        store.sweep();
    }

    /** Returns what was last committed. */
    public CommittedRecords tables() {
        return tables;
    }

    public long newId() {
        return nextId++;
    }

    /** Writes a record, unless it is there already. */
    public void put(RecordKind table, long id, byte[] record) {
        SortedMap<Long, byte[]> records = pending.computeIfAbsent(table, unused -> new TreeMap<>());
        if (Arrays.equals(record, requireNonNullElse(tables.get(table, id), DELETED))) {
            records.remove(id);
        } else {
            records.put(id, record);
            pendingBytes += record.length;
        }
    }

    public void delete(RecordKind table, long id) {
        put(table, id, DELETED);
    }

    /** Returns whether the uncommitted records take so much memory that a commit is due. */
    public boolean full() {
        return pendingBytes >= FULL_SEGMENT;
    }

    public void commit() {
        List<Segment> segments = new ArrayList<>(tables.segments());
        for (Map.Entry<RecordKind, SortedMap<Long, byte[]>> table : pending.entrySet()) {
            if (!table.getValue().isEmpty()) {
                segments.add(write(table.getKey(), table.getValue()));
            }
        }
        pending.clear();
        pendingBytes = 0;
        if (segments.size() > tables.segments().size()) {
            publish(segments);
            for (RecordKind table : RecordKind.values()) {
                mergeSmallSegments(table);
            }
        }
    }

    /** Checks both copies of every file, and repairs those that are damaged. */
    public void checkBothCopies() {
        tables.checkAll();
        store.segments().checkSpares(tables);
    }

    Store store() {
        return store;
    }

    /** Makes sure that no id below this one is given out. */
    void skipIdsBelow(long id) {
        nextId = Math.max(nextId, id);
    }

    Segment write(RecordKind table, SortedMap<Long, byte[]> records) {
        byte[] content = SortedTables.build(records);
        int checksum = SegmentInfo.checksum(ByteBuffer.wrap(content));
        return write(
                new SegmentInfo(
                        table, 0, content.length, checksum, records.size(), records.firstKey(), records.lastKey()),
                content);
    }

    /** Writes a segment under a new number. */
    Segment write(SegmentInfo info, byte[] content) {
        try {
            return store.segments().create(info.numbered(newId()), content);
        } catch (IOException e) {
            throw store.cannotWrite(e);
        }
    }

    void publish(List<Segment> segments) {
        publish(Manifest.VERSION, segments);
    }

    void publish(int version, List<Segment> segments) {
        try {
            // Each commit uses up an id, so that the newer of two manifests has the higher next id.
            nextId++;
            tables = store.publish(new CommittedRecords(store, version, nextId, segments));
        } catch (IOException e) {
            throw store.cannotWrite(e);
        }
    }

    /** Rewrites a table of which more than a third is outdated. */
    public void compact(RecordKind table, int liveRecords) {
        List<Segment> segments = tables.segments(table);
        long stored = 0;
        for (Segment segment : segments) {
            stored += segment.info().records();
        }
        if (stored > liveRecords * 3L / 2) {
            merge(table, segments);
        }
    }

    /** Keeps the number of files down at a cost that does not depend on the size of the catalog. */
    private void mergeSmallSegments(RecordKind table) {
        List<Segment> segments = tables.segments(table);
        int from = segments.size();
        while (from > 0 && segments.get(from - 1).info().size() < SMALL_SEGMENT) {
            from--;
        }
        if (segments.size() - from > SMALL_SEGMENTS_ALLOWED) {
            merge(table, segments.subList(from, segments.size()));
        }
    }

    /** Replaces the newest segments of a table. Deletions are kept while there are older ones for them to hide. */
    private void merge(RecordKind table, List<Segment> newest) {
        boolean keepDeletions = newest.size() < tables.segments(table).size();
        SortedMap<Long, Segment> holders = new TreeMap<>();
        for (Segment segment : newest) {
            for (Long id : tables.records(segment).keySet()) {
                holders.put(id, segment);
            }
        }
        List<Segment> segments = new ArrayList<>(tables.segments());
        segments.removeAll(newest);
        SortedMap<Long, byte[]> batch = new TreeMap<>();
        long bytes = 0;
        for (Map.Entry<Long, Segment> holder : holders.entrySet()) {
            byte[] record = requireNonNull(tables.records(holder.getValue()).get(holder.getKey()));
            if (record.length > 0 || keepDeletions) {
                batch.put(holder.getKey(), record);
                bytes += record.length;
            }
            if (!batch.isEmpty() && (bytes >= FULL_SEGMENT || holder.getKey().equals(holders.lastKey()))) {
                segments.add(write(table, batch));
                batch.clear();
                bytes = 0;
            }
        }
        publish(segments);
    }

    @Override
    public void close() {
        try {
            store.sweep();
        } finally {
            store.unlock();
        }
    }
}
