package musiclist.audio.ape;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import musiclist.api.AudioSource;
import musiclist.audio.source.Findings;
import musiclist.audio.source.Ranges;
import musiclist.audio.source.TagText;

/** The place of one value in an APE tag. */
record ApeItem(String name, boolean binary, long position, long size) {
    private static final int LONGEST_HEAD = 8 + 256;
    static final int BINARY = 2;

    /** Returns the items in a range, up to the first that is invalid. */
    static List<ApeItem> list(AudioSource source, long from, long end) throws IOException {
        List<ApeItem> items = new ArrayList<>();
        for (long at = from; items.size() < Findings.MAX_ITEMS && at + 10 <= end; ) {
            ByteBuffer head = Ranges.upTo(source, at, LONGEST_HEAD, end).order(ByteOrder.LITTLE_ENDIAN);
            int nameEnd = TagText.indexOf(head, 0, 8, head.limit());
            long size = Ranges.u32(head, 0);
            at += nameEnd + 1;
            if (nameEnd == 8 || size > end - at) {
                break;
            }
            items.add(new ApeItem(TagText.latin1(head, 8, nameEnd), (head.getInt(4) & BINARY) != 0, at, size));
            at += size;
        }
        return items;
    }

    boolean isPicture() {
        return isPictureName(name);
    }

    static boolean isPictureName(String name) {
        return name.regionMatches(true, 0, "Cover Art", 0, 9);
    }
}
