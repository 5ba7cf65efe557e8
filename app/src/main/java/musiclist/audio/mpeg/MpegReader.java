package musiclist.audio.mpeg;

import java.io.IOException;
import java.nio.ByteBuffer;
import musiclist.api.AudioSource;
import musiclist.api.HostParsers;
import musiclist.api.StreamInfo;
import musiclist.audio.source.Findings;
import musiclist.audio.source.Ranges;

/** Finds the first frame, and the length from an encoder's header or else from the bit rate. */
public final class MpegReader {
    /** How far behind the tags the first frame is looked for. */
    public static final int MAX_JUNK = 1 << 20;

    private static final String[] FORMATS = {"MP1", "MP2", "MP3"};
    private static final int STRIDE = 4092;
    /** This many frames in a row are very unlikely in data that is not audio. */
    static final int ENOUGH_FRAMES = 5;
    /** A variable rate that no header describes is averaged over this many frames, about four minutes. */
    private static final int AVERAGED = 10_000;

    private MpegReader() {}

    /** Returns whether MPEG audio stands right behind the leading tags, and reads it. */
    public static boolean readAtStart(AudioSource source, HostParsers parsers, Findings found) throws IOException {
        return readAt(source, source.start(), parsers, found);
    }

    /** Returns whether MPEG audio begins within the first megabyte, and reads it. */
    public static boolean readAfterJunk(AudioSource source, HostParsers parsers, Findings found) throws IOException {
        long end = Math.min(source.length(), source.start() + MAX_JUNK);
        for (long from = source.start() + 1; from < end; from += STRIDE) {
            ByteBuffer bytes = Ranges.upTo(source, from, STRIDE + 3, source.length());
            for (int at = 0; at + 4 <= bytes.limit(); at++) {
                if (MpegFrameHeader.isValid(bytes.getInt(at)) && readAt(source, from + at, parsers, found)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns the number of channels of the frame at a position, or 0 if none is there. */
    public static int channelsAt(AudioSource source, long position) throws IOException {
        MpegFrameHeader header = MpegFrameHeader.at(source, position);
        return header == null ? 0 : header.channels();
    }

    /** Returns the size of the audio as an encoder's header at a position states it, or 0 if none does. */
    public static long bytesStatedAt(AudioSource source, long position) throws IOException {
        MpegFrameHeader header = MpegFrameHeader.at(source, position);
        EncoderHeader stated = header == null ? null : EncoderHeader.at(source, position, header);
        return stated == null ? 0 : stated.bytes();
    }

    private static boolean readAt(AudioSource source, long start, HostParsers parsers, Findings found)
            throws IOException {
        MpegFrameHeader first = MpegFrameHeader.at(source, start);
        if (first == null) {
            return false;
        }
        EncoderHeader stated = EncoderHeader.at(source, start, first);
        if (stated != null && stated.frames() > 0) {
            found.stream(statedStream(source, start, first, stated, parsers));
            return true;
        }
        FrameRun run = FrameRun.from(source, start, first, ENOUGH_FRAMES);
        if (!isAudio(run, source, parsers)) {
            return false;
        }
        if (run.variable() || first.bitRate() == 0 || hasLowestBitRate(first)) {
            run = FrameRun.from(source, start, first, AVERAGED);
        }
        long bytes = Math.max(0, parsers.audioEnd() - start);
        found.stream(streamOf(first, run.secondsOf(bytes), bytes));
        return true;
    }

    private static StreamInfo statedStream(
            AudioSource source, long start, MpegFrameHeader first, EncoderHeader stated, HostParsers parsers)
            throws IOException {
        long present = source.length() - start;
        long bytes = stated.bytes() > 0 ? Math.min(stated.bytes(), present) : parsers.audioEnd() - start;
        double more = present - bytes < JoinedParts.SMALLEST
                ? 0
                : JoinedParts.seconds(source, start + bytes, parsers.audioEnd());
        return streamOf(first, stated.seconds(first) + more, more > 0 ? parsers.audioEnd() - start : bytes);
    }

    private static boolean isAudio(FrameRun run, AudioSource source, HostParsers parsers) throws IOException {
        if (run.first().bitRate() == 0 && (run.first().layer() == 1 || run.start() != source.start())) {
            // Quiet PCM and UTF-16 text often look like such free-format frames.
            return false;
        }
        int needed = run.start() == source.start() ? 3 : ENOUGH_FRAMES;
        int neededAtEnd = run.start() == source.start() && run.start() > 0 ? 1 : 2;
        return run.frames() >= needed || (run.frames() >= neededAtEnd && run.end() + 4 > parsers.audioEnd());
    }

    /** A variable-rate stream often begins with silence, which has the lowest bit rate. */
    private static boolean hasLowestBitRate(MpegFrameHeader first) {
        return (first.bits() >> 12 & 15) == 1;
    }

    private static StreamInfo streamOf(MpegFrameHeader first, double seconds, long bytes) {
        return new StreamInfo(
                FORMATS[first.layer() - 1],
                seconds,
                0,
                first.sampleRate(),
                first.channels(),
                0,
                false,
                Math.max(0, bytes),
                null);
    }
}
