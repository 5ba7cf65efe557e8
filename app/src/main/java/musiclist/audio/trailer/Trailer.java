package musiclist.audio.trailer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import musiclist.api.AudioSource;
import musiclist.api.TagBlock;
import musiclist.audio.ape.ApeTag;
import musiclist.audio.id3.Id3v1;
import musiclist.audio.id3.Id3v2;
import musiclist.audio.source.Findings;

/**
 * The tags behind the audio, in any order.
 *
 * @param start where they begin; the file's length if there are none
 * @param blocks the tags, with ID3v1 last because it cuts text short
 */
public record Trailer(long start, List<TagBlock> blocks) {
    private static final int MAX_TAGS = 8;

    public static Trailer read(AudioSource source, Findings found) throws IOException {
        List<TagBlock> blocks = new ArrayList<>();
        List<TagBlock> id3v1 = new ArrayList<>();
        long end = source.length();
        for (int count = 0; count < MAX_TAGS; count++) {
            long start = readLong(source, end, blocks, found);
            if (start == end && source.matches(end - Id3v1.SIZE, Id3v1.MAGIC)) {
                start -= Id3v1.SIZE;
                id3v1.add(Id3v1.read(source, start));
            }
            if (start == end) {
                break;
            }
            end = start;
        }
        blocks.addAll(id3v1);
        return new Trailer(Math.max(end, source.start()), blocks);
    }

    /** Returns where the APE, Lyrics3 or ID3v2 tag begins that ends at a position, or that position if none does. */
    static long startOfLongTag(AudioSource source, long end) throws IOException {
        return readLong(source, end, new ArrayList<>(), new Findings());
    }

    /** Returns whether a Lyrics3 or extended ID3v1 tag ends at a position. Players find those only before ID3v1. */
    public static boolean needsId3v1At(AudioSource source, long position) throws IOException {
        return source.matches(position - 9, Lyrics3.END_2)
                || source.matches(position - 9, Lyrics3.END_1)
                || source.matches(position - 227, "TAG+");
    }

    private static long readLong(AudioSource source, long end, List<TagBlock> blocks, Findings found)
            throws IOException {
        ApeTag ape = ApeTag.endingAt(source, end, found);
        if (ape != null) {
            blocks.add(ape.block());
            return ape.start();
        }
        if (source.matches(end - 10, "3DI")) {
            long start = end - 20 - Id3v2.syncSafe(source.read(end - 4, 4).getInt(0));
            if (start >= source.start() && source.matches(start, "ID3")) {
                blocks.add(Id3v2.read(source, start, found));
                return start;
            }
        }
        return Lyrics3.read(source, end, blocks);
    }
}
