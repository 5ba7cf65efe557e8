package musiclist.audio.ape;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import musiclist.api.AudioSource;
import musiclist.api.Tag;
import musiclist.api.TagBlock;
import musiclist.audio.source.Extras;
import musiclist.audio.source.Findings;
import musiclist.audio.source.Ranges;
import musiclist.audio.source.TagText;
import org.jspecify.annotations.Nullable;

/** An APEv1 or APEv2 tag, found by its footer. */
public record ApeTag(long start, TagBlock block) {
    public static final int FOOTER = 32;
    private static final String MAGIC = "APETAGEX";
    private static final int MAX_NAME = 255;
    private static final int BINARY = 2;

    /** Returns the whole size of the tag whose header stands at a position, or 0 if none does. */
    public static long sizeAt(AudioSource source, long position) throws IOException {
        boolean there = position <= source.length() - FOOTER && source.matches(position, MAGIC);
        return there ? FOOTER + Ranges.u32(Ranges.little(source, position + 12, 4), 0) : 0;
    }

    /** Returns the tag that ends at a position, or null if none does. */
    public static @Nullable ApeTag endingAt(AudioSource source, long end, Findings found) throws IOException {
        long footerAt = end - FOOTER;
        if (!source.matches(footerAt, MAGIC)) {
            return null;
        }
        ByteBuffer footer = Ranges.little(source, footerAt, FOOTER);
        String kind = footer.getInt(8) < 2000 ? "APEv1" : "APEv2";
        long items = end - Ranges.u32(footer, 12);
        if (items < 0 || items > footerAt) {
            found.problem("the APE tag states a wrong size");
            return new ApeTag(footerAt, new TagBlock(kind, List.of(), false));
        }
        // Some writers count the header in the size.
        if (items < footerAt && source.matches(items, MAGIC)) {
            items += FOOTER;
        }
        long start = source.matches(items - FOOTER, MAGIC) ? items - FOOTER : items;
        return new ApeTag(start, readItems(kind, source, items, footerAt, found));
    }

    private static TagBlock readItems(String kind, AudioSource source, long from, long end, Findings found)
            throws IOException {
        List<Tag> tags = new ArrayList<>();
        boolean cover = false;
        long at = from;
        for (int count = 0; count < Findings.MAX_ITEMS && at + 10 <= end; count++) {
            ByteBuffer head = Ranges.upTo(source, at, 8 + MAX_NAME + 1, end).order(ByteOrder.LITTLE_ENDIAN);
            int nameEnd = TagText.indexOf(head, 0, 8, head.limit());
            long size = Ranges.u32(head, 0);
            at += nameEnd + 1;
            if (nameEnd == 8 || size > end - at) {
                break;
            }
            String name = TagText.latin1(head, 8, nameEnd);
            boolean picture = name.regionMatches(true, 0, "Cover Art", 0, 9);
            cover |= picture;
            Extras extras = found.extras();
            if (!picture && (head.getInt(4) & BINARY) == 0 && found.admits(name, size)) {
                addValues(name, source.read(at, (int) size), tags);
            } else if (extras != null) {
                tags.add(extras.binary(name, "", size));
            }
            at += size;
        }
        return new TagBlock(kind, tags, cover);
    }

    private static void addValues(String name, ByteBuffer values, List<Tag> tags) {
        for (int from = 0; from < values.limit() && tags.size() < Findings.MAX_ITEMS; ) {
            int to = TagText.indexOf(values, 0, from, values.limit());
            tags.add(TagText.utf8(name, values, from, to));
            from = to + 1;
        }
    }
}
