package musiclist.audio.id3;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import musiclist.api.AudioSource;
import musiclist.api.Tag;
import musiclist.api.TagBlock;
import musiclist.audio.source.Ranges;
import musiclist.audio.source.TagText;

/** Reads the 128 bytes at a file's end, in versions 1 and 1.1. */
public final class Id3v1 {
    public static final int SIZE = 128;
    public static final String MAGIC = "TAG";

    static final List<String> TEXTS = List.of("TITLE", "ARTIST", "ALBUM", "YEAR", "COMMENT");
    /** Where each text begins, and where the last one ends. */
    static final int[] TEXT_STARTS = {3, 33, 63, 93, 97, 127};
    /** Version 1.1 has a zero here, and the track number behind it. */
    static final int TRACK_AT = 125;

    static final int GENRE_AT = 127;

    private Id3v1() {}

    public static TagBlock read(AudioSource source, long position) throws IOException {
        return of(source.read(position, SIZE));
    }

    static TagBlock of(ByteBuffer bytes) {
        boolean numbered = bytes.get(TRACK_AT) == 0 && bytes.get(TRACK_AT + 1) != 0;
        List<Tag> tags = new ArrayList<>();
        for (int field = 0; field < TEXTS.size(); field++) {
            tags.add(TagText.legacy(TEXTS.get(field), bytes, TEXT_STARTS[field], TEXT_STARTS[field + 1]));
        }
        if (numbered) {
            tags.add(new Tag("TRACK", Integer.toString(Ranges.u8(bytes, TRACK_AT + 1)), false));
        }
        // A tag of nothing but zeros is blank, not Blues.
        boolean blank = bytes.get(3) == 0 && bytes.get(33) == 0 && bytes.get(63) == 0 && bytes.get(GENRE_AT) == 0;
        tags.add(new Tag("GENRE", blank ? "" : Genres.name(Ranges.u8(bytes, GENRE_AT)), false));
        return new TagBlock(numbered ? "ID3v1.1" : "ID3v1", tags, false);
    }
}
