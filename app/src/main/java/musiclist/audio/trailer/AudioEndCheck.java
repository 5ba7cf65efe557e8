package musiclist.audio.trailer;

import java.io.IOException;
import musiclist.audio.block.FileRefusedException;
import musiclist.audio.block.WriterInput;
import musiclist.audio.source.KnownProblem;
import musiclist.base.text.Counts;

/** Refuses a file whose header and content disagree on where the audio ends. */
public final class AudioEndCheck {

    private AudioEndCheck() {}

    public static FileRefusedException cutShort() {
        return new FileRefusedException(KnownProblem.CUT_SHORT.message());
    }

    public static FileRefusedException unfinishedHeader() {
        return new FileRefusedException(
                "its header does not state the true size of its audio, as when a recorder loses power."
                        + " Repair the file before tagging it");
    }

    /** Allows only tags and padding behind the position where the file's structure ends. */
    public static void requireEnd(WriterInput input, long position) throws IOException {
        if (position > input.end()) {
            throw cutShort();
        }
        UnlistedBytes left = UnlistedBytes.between(input.source(), position, input.end());
        if (left.mayBeAudio()) {
            throw new FileRefusedException(
                    Counts.bytes(left.size()) + " lie behind the end that its header states, and may be audio,"
                            + " as when a recorder loses power. Repair the file before tagging it");
        }
    }
}
