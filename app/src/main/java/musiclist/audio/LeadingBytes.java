package musiclist.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.api.AudioSource;
import musiclist.api.TagBlock;
import musiclist.audio.ape.ApeTag;
import musiclist.audio.id3.Id3v2;
import musiclist.audio.source.Findings;
import musiclist.audio.source.Ranges;
import musiclist.audio.source.TagText;

/** Searches the start of a file that does not begin with audio, for an Ogg stream and for tags. */
final class LeadingBytes {
    private static final int SEARCHED = 64 << 10;
    private static final String FIRST_OGG_PAGE = "OggS\0\2";
    private static final Pattern ID3_HEADER = Pattern.compile("ID3[\2-\4]\0");

    private final AudioSource source;
    private final long start;
    private final String text;

    LeadingBytes(AudioSource source) throws IOException {
        this.source = source;
        this.start = source.start();
        ByteBuffer bytes = Ranges.upTo(source, start, SEARCHED, source.length());
        this.text = TagText.latin1(bytes, 0, bytes.limit());
    }

    /** Returns where an Ogg stream begins behind the leading bytes, or -1 if none does. */
    long ogg() {
        int at = text.indexOf(FIRST_OGG_PAGE);
        return at > 0 && !text.startsWith("OggS") ? start + at : -1;
    }

    /** Returns the tags in it: APE, which may stand at a file's head, and ID3v2 that something was put in front of. */
    List<TagBlock> tags(long audioEnd, Findings found) throws IOException {
        List<TagBlock> blocks = new ArrayList<>();
        Matcher id3 = ID3_HEADER.matcher(text);
        if (id3.find() && start + id3.start() < audioEnd) {
            blocks.add(Id3v2.read(source, start + id3.start(), found));
        }
        long apeSize = ApeTag.sizeAt(source, start);
        ApeTag ape = apeSize == 0 ? null : ApeTag.endingAt(source, start + apeSize, found);
        if (ape != null) {
            blocks.add(ape.block());
        }
        return blocks;
    }
}
