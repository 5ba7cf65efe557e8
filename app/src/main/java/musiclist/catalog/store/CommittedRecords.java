package musiclist.catalog.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The records as one commit left them. Any thread may read, and later commits change nothing here. */
public final class CommittedRecords {
    private final Store store;
    private final Manifest manifest;
    private final List<Segment> segments;

    CommittedRecords(Store store, int version, long nextId, List<Segment> segments) {
        this.store = store;
        this.manifest = new Manifest(
                version, nextId, segments.stream().map(Segment::info).toList());
        this.segments = List.copyOf(segments);
    }

    /** Returns whether the records are those of format 1, which nothing but the migration may read. */
    public boolean inFormat1() {
        return manifest.version() == 1;
    }

    public byte @Nullable [] get(RecordKind table, long id) {
        for (int at = segments.size() - 1; at >= 0; at--) {
            Segment segment = segments.get(at);
            SegmentInfo info = segment.info();
            if (info.table() == table && info.first() <= id && id <= info.last()) {
                byte[] record = records(segment).get(id);
                if (record != null) {
                    return record.length == 0 ? null : record;
                }
            }
        }
        return null;
    }

    /** Returns every record of a table by its id, oldest first. */
    public <T> Map<Long, T> all(RecordKind table, BiFunction<Long, RecordDecoder, T> decoding) {
        Map<Long, T> all = new LinkedHashMap<>();
        for (Segment segment : segments(table)) {
            // Java compiles a lambda after a few hundred calls, but not a loop of some thousand rounds.
            records(segment).entrySet().forEach(record -> {
                if (record.getValue().length == 0) {
                    all.remove(record.getKey());
                } else {
                    all.put(record.getKey(), decoding.apply(record.getKey(), new RecordDecoder(record.getValue())));
                }
            });
        }
        return all;
    }

    /** Checks the main copy of every file now. Otherwise each is checked when it is first needed. */
    void checkAll() {
        segments.forEach(this::wholeCopy);
    }

    Map<Long, byte[]> records(Segment segment) {
        return requireNonNull(wholeCopy(segment).records());
    }

    /** Returns the segment, or its spare copy if it fails its checksum. */
    Segment wholeCopy(Segment segment) {
        Segment whole = segment.records() != null ? segment : store.segments().replacementFor(segment);
        if (whole == null) {
            throw store.setAside(manifest, "no whole copy of " + segment.info().fileName() + " is left");
        }
        return whole;
    }

    Manifest manifest() {
        return manifest;
    }

    List<Segment> segments() {
        return segments;
    }

    List<Segment> segments(RecordKind table) {
        List<Segment> own = new ArrayList<>();
        for (Segment segment : segments) {
            if (segment.info().table() == table) {
                own.add(segment);
            }
        }
        return own;
    }
}
