package musiclist.audio.mpeg;

import java.io.IOException;
import musiclist.api.AudioSource;
import musiclist.audio.ape.ApeTag;
import musiclist.audio.id3.Id3v1;
import musiclist.audio.id3.Id3v2;

/** Measures MP3 files that were joined end to end, where the first encoder header counts only the first part. */
final class JoinedParts {
    /** Less than this behind the stated end is a tag or padding, and not worth a seek. */
    static final int SMALLEST = 8 << 10;

    private static final int MAX_PARTS = 1000;
    private static final int SAMPLED = 200;

    private JoinedParts() {}

    /** Returns the length of the parts that follow without a gap from a position on. */
    static double seconds(AudioSource source, long from, long end) throws IOException {
        double seconds = 0;
        long at = from;
        for (int count = 0; count < MAX_PARTS && at < end; count++) {
            long tag = tagSize(source, at);
            if (tag > 0) {
                at += tag;
                continue;
            }
            MpegFrameHeader first = MpegFrameHeader.at(source, at);
            if (first == null) {
                break;
            }
            EncoderHeader stated = EncoderHeader.at(source, at, first);
            if (stated == null || stated.frames() == 0) {
                FrameRun run = FrameRun.from(source, at, first, SAMPLED);
                return seconds + (run.frames() < MpegReader.ENOUGH_FRAMES ? 0 : run.secondsOf(end - at));
            }
            seconds += stated.seconds(first);
            at = stated.bytes() == 0 ? end : at + stated.bytes();
        }
        return seconds;
    }

    private static long tagSize(AudioSource source, long at) throws IOException {
        if (source.matches(at, Id3v1.MAGIC)) {
            return Id3v1.SIZE;
        }
        return Math.max(ApeTag.sizeAt(source, at), Id3v2.sizeAt(source, at));
    }
}
