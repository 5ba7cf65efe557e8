package musiclist.tagging.layout;

import java.io.IOException;
import musiclist.audio.id3.Id3v2;
import musiclist.audio.source.Findings;
import musiclist.audio.trailer.Trailer;
import musiclist.tagging.block.Refusal;
import musiclist.text.Counts;

/** Refuses a file whose header and content disagree on where the audio ends. */
final class Doubts {
    /** Some programs fill the last sector or cluster with zeros. */
    private static final int MOST_PADDING = 4096;

    private Doubts() {}

    static Refusal cutShort() {
        return new Refusal(Findings.CUT_SHORT);
    }

    static Refusal unfinishedHeader() {
        return new Refusal("its header does not state the true size of its audio, as when a recorder loses power."
                + " Repair the file before tagging it");
    }

    /** Allows only tags and padding behind the position where the file's structure ends. */
    static void requireEnd(Input input, long position) throws IOException {
        if (position > input.end()) {
            throw cutShort();
        }
        long from = position + Id3v2.sizeAt(input.source(), position);
        long to = Math.min(
                input.end(), Trailer.read(input.source(), new Findings()).start());
        long left = to - from;
        if (left > MOST_PADDING || (left >= 8 && !input.read(from, left).isZeros())) {
            throw new Refusal(Counts.bytes(left) + " lie behind the end that its header states, and may be audio,"
                    + " as when a recorder loses power. Repair the file before tagging it");
        }
    }
}
