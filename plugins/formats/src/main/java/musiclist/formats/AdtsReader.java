package musiclist.formats;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import musiclist.api.AudioContent;
import musiclist.api.AudioSource;
import musiclist.api.HostParsers;
import musiclist.api.StreamInfo;
import musiclist.api.TagReader;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;

/** AAC in ADTS frames. No header states the length, so the frames are counted. */
@Extension
public final class AdtsReader implements TagReader {
    /** About a quarter of an hour at 128 kbit/s. The rest of a longer file is assumed to have the same bit rate. */
    private static final int COUNTED = 16 << 20;

    private static final int MAX_JUNK = 32 << 10;
    private static final int MAX_GAPS = 1000;
    private static final int RUN_AT_START = 3;
    private static final int RUN_IN_JUNK = 6;

    @Override
    public String name() {
        return "AAC (ADTS)";
    }

    @Override
    public Set<String> extensions() {
        return Set.of("aac", "aacp", "adts");
    }

    @Override
    public boolean recognizes(AudioSource source, HostParsers parsers) throws IOException {
        // A quiet tone in plain samples can look like a row of frames.
        return !SunAuReader.hasMagic(source) && first(source, parsers) != null;
    }

    @Override
    public AudioContent read(AudioSource source, HostParsers parsers) throws IOException {
        AdtsFrame first = requireNonNull(first(source, parsers));
        long bytes = parsers.audioEnd() - first.start();
        FrameTotals count = count(source, first, first.start() + Math.min(bytes, COUNTED));
        SampleFormat sampleFormat = first.sampleFormat(source);
        StreamInfo stream = bytes - count.bytes <= MAX_JUNK
                ? sampleFormat.stream("AAC", count.samples, bytes)
                : sampleFormat.estimatedStream(
                        "AAC", (double) count.samples / sampleFormat.rate() * bytes / count.bytes, bytes);
        return new AudioContent(stream, List.of(), false);
    }

    private record FrameTotals(long samples, long bytes) {}

    private static FrameTotals count(AudioSource source, AdtsFrame first, long end) throws IOException {
        long samples = 0;
        long at = first.start();
        int gaps = 0;
        for (AdtsFrame frame = first; frame != null && frame.end() <= end; ) {
            samples += frame.samples();
            at = frame.end();
            frame = AdtsFrame.at(source, at);
            if (frame == null && gaps++ < MAX_GAPS) {
                // Recordings of a stream have tags and lost bytes between their frames.
                frame = search(source, at, end);
            }
        }
        return new FrameTotals(samples, at - first.start());
    }

    private static @Nullable AdtsFrame first(AudioSource source, HostParsers parsers) throws IOException {
        AdtsFrame frame = AdtsFrame.at(source, source.start());
        if (frame != null && (beginsRun(source, frame, RUN_AT_START) || fillsFile(source, frame, parsers))) {
            return frame;
        }
        return search(source, source.start(), source.length());
    }

    private static boolean fillsFile(AudioSource source, AdtsFrame first, HostParsers parsers) throws IOException {
        AdtsFrame second = AdtsFrame.at(source, first.end());
        return first.end() == parsers.audioEnd()
                || (second != null && second.isLike(first) && second.end() >= parsers.audioEnd());
    }

    private static @Nullable AdtsFrame search(AudioSource source, long from, long end) throws IOException {
        ByteBuffer bytes = HeaderBytes.upTo(source, from, (int) Math.min(MAX_JUNK, end - from));
        for (int at = 0; at + 8 <= bytes.limit(); at++) {
            AdtsFrame frame = AdtsFrame.of(from + at, bytes.getLong(at));
            if (frame != null && beginsRun(source, frame, RUN_IN_JUNK)) {
                return frame;
            }
        }
        return null;
    }

    private static boolean beginsRun(AudioSource source, AdtsFrame first, int frames) throws IOException {
        AdtsFrame frame = first;
        for (int count = 1; count < frames; count++) {
            frame = AdtsFrame.at(source, frame.end());
            if (frame == null || !frame.isLike(first)) {
                return false;
            }
        }
        return true;
    }
}
