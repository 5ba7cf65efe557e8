package musiclist.catalog.store;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import musiclist.base.platform.FileContents;
import musiclist.base.platform.OperatingSystem;
import org.jspecify.annotations.Nullable;

/** Both copies of each segment: reads the spare one where the main one is damaged, and has the damage repaired. */
final class SegmentCopies {
    private final CatalogFolder folder;
    private final Repairs repairs;
    private final FileContents contents = new FileContents(OperatingSystem.current());

    /** The spare copies that are read in place of damaged main ones. */
    private final Map<Segment, Segment> replacements = new WeakHashMap<>();

    SegmentCopies(CatalogFolder folder, Repairs repairs) {
        this.folder = folder;
        this.repairs = repairs;
    }

    /** Writes and syncs both copies. They are no part of the catalog until a manifest names them. */
    Segment create(SegmentInfo info, byte[] content) throws IOException {
        folder.create(info.fileName(), content);
        return new Segment(folder.main(info.fileName()), info, contents);
    }

    /** Returns the main copy with its checksum still unchecked, else a whole spare one, else null. */
    @Nullable
    Segment open(SegmentInfo info) throws IOException {
        IOException unreadable = null;
        try {
            Segment main = new Segment(folder.main(info.fileName()), info, contents);
            if (!main.cutShort()) {
                return main;
            }
        } catch (IOException e) {
            unreadable = e instanceof NoSuchFileException ? null : e;
        }
        Segment spare = wholeSpare(info);
        if (spare == null && unreadable != null) {
            throw unreadable;
        }
        return spare;
    }

    List<Segment> sparesAmong(List<Segment> opened) {
        List<Segment> spares = new ArrayList<>();
        for (Segment segment : opened) {
            if (segment.file().equals(folder.spare(segment.info().fileName()))) {
                spares.add(segment);
            }
        }
        return spares;
    }

    void repairMainCopies(List<Segment> spares) {
        Map<Path, Supplier<byte[]>> damaged = new LinkedHashMap<>();
        spares.forEach(spare -> damaged.put(folder.main(spare.info().fileName()), spare::bytes));
        repairs.repair(damaged);
    }

    /** Returns the spare copy of a segment that has failed its checksum, or null if that is damaged too. */
    synchronized @Nullable Segment replacementFor(Segment damaged) {
        Segment spare = replacements.get(damaged);
        if (spare == null) {
            spare = wholeSpare(damaged.info());
            if (spare != null) {
                replacements.put(damaged, spare);
                repairMainCopies(List.of(spare));
            }
        }
        return spare;
    }

    /** Repairs the spare copies that are missing or fail their checksum. */
    void checkSpares(CommittedRecords tables) {
        Map<Path, Supplier<byte[]>> damaged = new LinkedHashMap<>();
        for (Segment segment : tables.segments()) {
            if (wholeSpare(segment.info()) == null) {
                damaged.put(folder.spare(segment.info().fileName()), tables.wholeCopy(segment)::bytes);
            }
        }
        repairs.repair(damaged);
    }

    private @Nullable Segment wholeSpare(SegmentInfo info) {
        return Segment.openIfWhole(folder.spare(info.fileName()), info, contents);
    }
}
