package musiclist.audio.mp4;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import musiclist.api.AudioSource;
import musiclist.audio.source.Findings;
import musiclist.audio.source.Ranges;
import musiclist.audio.source.TagText;
import org.jspecify.annotations.Nullable;

/** Finds the boxes of one file. One that overruns its parent is cut to fit. */
final class Boxes {
    private static final int MAX_BOXES = 300_000;

    private final AudioSource source;
    private final Findings found;
    private final IdentityHashMap<Box, List<Box>> children = new IdentityHashMap<>();
    private int seen;

    Boxes(AudioSource source, Findings found) {
        this.source = source;
        this.found = found;
    }

    List<Box> in(long from, long end) throws IOException {
        List<Box> boxes = new ArrayList<>();
        for (long at = from; at + 8 <= end && seen++ < MAX_BOXES; ) {
            ByteBuffer header = Ranges.upTo(source, at, 16, end);
            long size = Ranges.u32(header, 0);
            int headerSize = size == 1 && header.limit() == 16 ? 16 : 8;
            size = headerSize == 16 ? header.getLong(8) : size == 0 ? end - at : size;
            if (size < headerSize || size > end - at) {
                found.irregular();
                if (size >= headerSize && source.matches(at + 4, "mdat")) {
                    found.cutShort();
                }
                size = size < headerSize ? 0 : end - at;
            }
            if (size == 0) {
                break;
            }
            boxes.add(new Box(TagText.latin1(header, 4, 8), at + headerSize, at + size));
            at += size;
        }
        return boxes;
    }

    List<Box> in(Box parent) throws IOException {
        List<Box> known = children.get(parent);
        if (known == null) {
            // ISO puts a version in front of the children of "meta", and QuickTime does not.
            boolean versioned = parent.type().equals("meta") && source.matches(parent.body(), "\0\0\0\0");
            known = in(parent.body() + (versioned ? 4 : 0), parent.end());
            children.put(parent, known);
        }
        return known;
    }

    /** Returns the first box at the end of a path. */
    @Nullable
    Box find(Box parent, String... path) throws IOException {
        Box box = parent;
        for (int depth = 0; box != null && depth < path.length; depth++) {
            box = first(in(box), path[depth]);
        }
        return box;
    }

    static @Nullable Box first(List<Box> boxes, String type) {
        for (Box box : boxes) {
            if (box.type().equals(type)) {
                return box;
            }
        }
        return null;
    }

    /** Returns a box's first bytes, filled up with zeros where it is shorter or missing. */
    ByteBuffer head(@Nullable Box box, int count) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(count);
        return box == null
                ? bytes
                : bytes.put(Ranges.upTo(source, box.body(), count, box.end())).clear();
    }
}
