package musiclist.audio.ape;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import musiclist.api.AudioSource;
import musiclist.api.Tag;
import musiclist.api.TagBlock;
import musiclist.audio.source.Findings;
import musiclist.audio.source.InspectionData;
import musiclist.audio.source.Ranges;
import musiclist.audio.source.TagText;
import org.jspecify.annotations.Nullable;

/** An APEv1 or APEv2 tag, found by its footer. */
public record ApeTag(long start, TagBlock block) {
    public static final int FOOTER = 32;
    public static final String MAGIC = "APETAGEX";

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
        for (ApeItem item : ApeItem.list(source, from, end)) {
            cover |= item.isPicture();
            InspectionData inspection = found.inspection();
            if (!item.isPicture() && !item.binary() && found.admits(item.name(), item.size())) {
                addValues(item.name(), source.read(item.position(), (int) item.size()), tags);
            } else if (inspection != null) {
                tags.add(inspection.binary(item.name(), "", item.size()));
            }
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
