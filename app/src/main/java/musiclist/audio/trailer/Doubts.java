package musiclist.audio.trailer;

import java.io.IOException;
import musiclist.audio.block.Input;
import musiclist.audio.block.Refusal;
import musiclist.audio.source.Findings;
import musiclist.base.text.Counts;

/** Refuses a file whose header and content disagree on where the audio ends. */
public final class Doubts {

    private Doubts() {}

    public static Refusal cutShort() {
        return new Refusal(Findings.CUT_SHORT);
    }

    public static Refusal unfinishedHeader() {
        return new Refusal("its header does not state the true size of its audio, as when a recorder loses power."
                + " Repair the file before tagging it");
    }

    /** Allows only tags and padding behind the position where the file's structure ends. */
    public static void requireEnd(Input input, long position) throws IOException {
        if (position > input.end()) {
            throw cutShort();
        }
        UnlistedBytes left = UnlistedBytes.between(input.source(), position, input.end());
        if (left.mayBeAudio()) {
            throw new Refusal(
                    Counts.bytes(left.size()) + " lie behind the end that its header states, and may be audio,"
                            + " as when a recorder loses power. Repair the file before tagging it");
        }
    }
}
