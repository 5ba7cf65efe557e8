package musiclist.audio.ape;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import musiclist.api.AudioSource;
import musiclist.audio.id3.Id3v1;
import musiclist.audio.source.Findings;
import musiclist.audio.source.Ranges;
import musiclist.audio.source.TagText;

/** Takes the pictures out of the APE tag at the end of a file. */
public final class ApePictures {

    private static final int LONGEST_FILE_NAME = 4096;

    /** An image, with the name of its item, such as "Cover Art (Front)". */
    public record Found(String name, long position, long size) {}

    private ApePictures() {}

    public static List<Found> in(AudioSource source) throws IOException {
        long end = source.length();
        ApeTag tag = ApeTag.endingAt(source, end, new Findings());
        if (tag == null && source.matches(end - Id3v1.SIZE, Id3v1.MAGIC)) {
            end -= Id3v1.SIZE;
            tag = ApeTag.endingAt(source, end, new Findings());
        }
        if (tag == null) {
            return List.of();
        }
        long first = tag.start() + (ApeTag.sizeAt(source, tag.start()) > 0 ? ApeTag.FOOTER : 0);
        return between(source, first, end - ApeTag.FOOTER);
    }

    private static List<Found> between(AudioSource source, long from, long end) throws IOException {
        List<Found> pictures = new ArrayList<>();
        for (ApeItem item : ApeItem.list(source, from, end)) {
            if (item.isPicture()) {
                // A file name stands before the image.
                long itemEnd = item.position() + item.size();
                ByteBuffer start = Ranges.upTo(source, item.position(), LONGEST_FILE_NAME, itemEnd);
                long image = Math.min(itemEnd, item.position() + TagText.indexOf(start, 0, 0, start.limit()) + 1);
                pictures.add(new Found(item.name(), image, itemEnd - image));
            }
        }
        return pictures;
    }
}
