package musiclist.audio.mpeg;

import java.io.IOException;
import java.nio.ByteBuffer;
import musiclist.api.AudioSource;
import musiclist.audio.source.Ranges;

/**
 * Frames that follow each other without a gap.
 *
 * @param end the position behind the last one
 * @param variable whether their bit rates differ
 */
record FrameRun(MpegFrameHeader first, long start, long end, int frames, boolean variable) {
    private static final int MAX_FREE_SIZE = 5760;

    /** Follows up to {@code limit} frames. */
    static FrameRun from(AudioSource source, long start, MpegFrameHeader first, int limit) throws IOException {
        int freeSize = first.bitRate() == 0 ? freeSize(source, start, first) : 0;
        long at = start;
        int frames = 0;
        boolean variable = false;
        MpegFrameHeader frame = first.bitRate() == 0 && freeSize == 0 ? null : first;
        while (frame != null && first.isLike(frame)) {
            variable |= frame.bitRate() != first.bitRate();
            at += frame.size(freeSize);
            frame = ++frames < limit ? MpegFrameHeader.at(source, at) : null;
        }
        return new FrameRun(first, start, at, frames, variable);
    }

    /** Returns the length of audio with the average bit rate of this run. */
    double secondsOf(long bytes) {
        if (!variable && first.bitRate() > 0) {
            return bytes * 8.0 / first.bitRate();
        }
        return (double) bytes / (end - start) * frames * first.samples() / first.sampleRate();
    }

    private static int freeSize(AudioSource source, long start, MpegFrameHeader first) throws IOException {
        ByteBuffer bytes = Ranges.upTo(source, start, MAX_FREE_SIZE, source.length());
        for (int at = first.dataOffset() + 4; at + 4 <= bytes.limit(); at++) {
            if (((bytes.getInt(at) ^ first.bits()) & 0xFFFFFCC0) == 0) {
                return at - first.padding();
            }
        }
        return 0;
    }
}
