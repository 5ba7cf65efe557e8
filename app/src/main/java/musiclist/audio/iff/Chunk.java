package musiclist.audio.iff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import musiclist.api.AudioSource;
import musiclist.api.Tag;
import musiclist.audio.id3.Id3v2;
import musiclist.audio.source.Findings;
import musiclist.audio.source.Ranges;
import musiclist.audio.source.TagText;
import org.jspecify.annotations.Nullable;

/**
 * A named part of a file.
 *
 * @param body the position of its content
 * @param size the size that it states
 * @param present how much of that is in the file
 */
record Chunk(String id, long body, long size, long present) {
    /** The size of the header of a WAV or AIFF file, behind which the chunks begin. */
    static final int FILE_HEADER = 12;

    /** The first bytes of an ID3v2 tag that was appended without a chunk around it. */
    private static final String BARE_ID3 = "ID3";

    enum Layout {
        RIFF(ByteOrder.LITTLE_ENDIAN, 8),
        AIFF(ByteOrder.BIG_ENDIAN, 8),
        DSDIFF(ByteOrder.BIG_ENDIAN, 12);

        @SuppressWarnings("ImmutableEnumChecker") // ByteOrder is immutable.
        private final ByteOrder order;

        private final int header;

        Layout(ByteOrder order, int header) {
            this.order = order;
            this.header = header;
        }

        ByteOrder order() {
            return order;
        }
    }

    /** Returns the chunks in a range, up to the first that is invalid. */
    static List<Chunk> list(AudioSource source, long from, long end, Layout layout, Findings found) throws IOException {
        List<Chunk> chunks = new ArrayList<>();
        for (long at = from; at < end; ) {
            Chunk chunk = chunks.size() < Findings.MAX_ITEMS ? at(source, at, end, layout) : null;
            if (chunk == null) {
                found.irregular();
                break;
            }
            chunks.add(chunk);
            at = chunk.next(source, end, found);
        }
        return chunks;
    }

    static @Nullable Chunk at(AudioSource source, long at, long end, Layout layout) throws IOException {
        if (at > end - layout.header) {
            return null;
        }
        ByteBuffer header = source.read(at, layout.header).order(layout.order);
        String id = TagText.latin1(header, 0, 4);
        if (id.startsWith(BARE_ID3) && header.get(3) >= 2 && header.get(3) <= 4) {
            return of("ID3 ", at, Math.max(layout.header, Id3v2.sizeAt(source, at)), end);
        }
        long size = layout == Layout.DSDIFF ? header.getLong(4) : Ranges.u32(header, 4);
        return isId(header) && size >= 0 ? of(id, at + layout.header, size, end) : null;
    }

    static Chunk of(String id, long body, long size, long end) {
        return new Chunk(id, body, size, Math.min(size, end - body));
    }

    long end() {
        return body + present;
    }

    boolean isId3() {
        return id.regionMatches(true, 0, BARE_ID3, 0, 3);
    }

    /** Returns the position of the next chunk. Writers disagree about padding, so zeros are simply passed over. */
    long next(AudioSource source, long end, Findings found) throws IOException {
        ByteBuffer after = Ranges.upTo(source, end(), 8, end);
        int skipped = size % 2 == 1 && after.limit() >= 5 && isId(after.slice(1, 4)) && !isId(after) ? 1 : 0;
        while (skipped < Math.min(4, after.limit()) && after.get(skipped) == 0) {
            skipped++;
        }
        if (present < size || skipped != size % 2) {
            found.irregular();
        }
        return end() + skipped;
    }

    /** Adds the text of this chunk, behind {@code skipped} bytes, as a tag. */
    void addText(AudioSource source, int skipped, List<Tag> tags, Findings found) throws IOException {
        if (present > skipped && found.admits(id, present - skipped)) {
            tags.add(TagText.legacy(id, source.read(body, (int) present), skipped, (int) present));
        }
    }

    private static boolean isId(ByteBuffer bytes) {
        for (int at = 0; at < 3; at++) {
            if (bytes.get(at) < (at == 0 ? '!' : ' ')) {
                return false;
            }
        }
        return true;
    }
}
