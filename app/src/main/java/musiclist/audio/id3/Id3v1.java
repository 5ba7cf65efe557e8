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

/** The 128 bytes at a file's end, in versions 1 and 1.1. */
public final class Id3v1 {
    public static final int SIZE = 128;

    private Id3v1() {}

    public static TagBlock read(AudioSource source, long position) throws IOException {
        return of(source.read(position, SIZE));
    }

    public static TagBlock of(ByteBuffer bytes) {
        boolean numbered = bytes.get(125) == 0 && bytes.get(126) != 0;
        List<Tag> tags = new ArrayList<>();
        tags.add(TagText.legacy("TITLE", bytes, 3, 33));
        tags.add(TagText.legacy("ARTIST", bytes, 33, 63));
        tags.add(TagText.legacy("ALBUM", bytes, 63, 93));
        tags.add(TagText.legacy("YEAR", bytes, 93, 97));
        tags.add(TagText.legacy("COMMENT", bytes, 97, 127));
        if (numbered) {
            tags.add(new Tag("TRACK", Integer.toString(Ranges.u8(bytes, 126)), false));
        }
        // A tag of nothing but zeros is blank, not Blues.
        boolean blank = bytes.get(3) == 0 && bytes.get(33) == 0 && bytes.get(63) == 0 && bytes.get(127) == 0;
        tags.add(new Tag("GENRE", blank ? "" : Genres.name(Ranges.u8(bytes, 127)), false));
        return new TagBlock(numbered ? "ID3v1.1" : "ID3v1", tags, false);
    }
}
