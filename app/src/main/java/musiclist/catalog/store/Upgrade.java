package musiclist.catalog.store;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Replaces a catalog of an earlier format in one commit. A crash before that leaves the earlier one intact. */
public final class Upgrade {
    private final Transaction transaction;
    private final List<Segment> segments = new ArrayList<>();
    private final Map<RecordKind, SortedMap<Long, byte[]>> pending = new EnumMap<>(RecordKind.class);
    private long pendingBytes;

    /** Takes the tables whose records stay as they are. Their files are written anew, so that they get spare copies. */
    public Upgrade(Transaction transaction, Set<RecordKind> kept) {
        this.transaction = transaction;
        CommittedRecords old = transaction.tables();
        for (Segment segment : old.segments()) {
            if (kept.contains(segment.info().table())) {
                segments.add(
                        transaction.write(segment.info(), old.wholeCopy(segment).bytes()));
            }
        }
    }

    public void put(RecordKind table, long id, byte[] record) {
        pending.computeIfAbsent(table, unused -> new TreeMap<>()).put(id, record);
        pendingBytes += record.length;
        if (pendingBytes >= Transaction.FULL_SEGMENT) {
            writePending();
        }
    }

    public void finish() {
        writePending();
        transaction.publish(segments);
    }

    private void writePending() {
        pending.forEach((table, records) -> segments.add(transaction.write(table, records)));
        pending.clear();
        pendingBytes = 0;
    }
}
