package musiclist.audio.trailer;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import musiclist.api.AudioSource;
import musiclist.api.Tag;
import musiclist.api.TagBlock;
import musiclist.audio.source.Findings;
import musiclist.audio.source.TagText;

/** Lyrics3 tags. Version 2 holds the titles that are too long for ID3v1. */
final class Lyrics3 {
    static final String BEGIN = "LYRICSBEGIN";
    static final String END_1 = "LYRICSEND";
    static final String END_2 = "LYRICS200";

    private static final int MAX_VERSION_1 = 5120;

    private Lyrics3() {}

    /** Adds the tag that ends at a position and returns its start, which is that position if there is none. */
    static long read(AudioSource source, long end, List<TagBlock> blocks) throws IOException {
        if (source.matches(end - 9, END_1)) {
            int count = (int) Math.min(end, MAX_VERSION_1);
            int begin =
                    TagText.latin1(source.read(end - count, count), 0, count).lastIndexOf(BEGIN);
            return begin < 0 ? end : end - count + begin;
        }
        if (end < 15 || !source.matches(end - 9, END_2)) {
            return end;
        }
        int size = TagText.number(TagText.latin1(source.read(end - 15, 6), 0, 6));
        long start = end - 15 - size;
        if (size < 0 || !source.matches(start, BEGIN)) {
            return end;
        }
        blocks.add(new TagBlock("Lyrics3v2", fields(source.read(start, size)), false));
        return start;
    }

    private static List<Tag> fields(ByteBuffer bytes) {
        List<Tag> tags = new ArrayList<>();
        for (int at = BEGIN.length(); at + 8 <= bytes.limit() && tags.size() < Findings.MAX_ITEMS; ) {
            int size = TagText.number(TagText.latin1(bytes, at + 3, at + 8));
            if (size < 0 || at + 8 + size > bytes.limit()) {
                break;
            }
            tags.add(TagText.legacy(TagText.latin1(bytes, at, at + 3), bytes, at + 8, at + 8 + size));
            at += 8 + size;
        }
        return tags;
    }
}
