package musiclist.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import musiclist.api.AudioContent;
import musiclist.api.AudioSource;
import musiclist.api.DamagedAudioException;
import musiclist.api.HostParsers;
import musiclist.api.StreamInfo;
import musiclist.api.TagReader;
import org.pf4j.Extension;

/** Shorten, versions 1 to 3. It states neither rate nor length, but keeps the header of the file it was made from. */
@Extension
public final class ShortenReader implements TagReader {
    private static final int MAX_HEADER = 64 << 10;
    private static final int VERBATIM = 9;
    private static final int SEEK_HEADER = 12;
    private static final int SEEK_ENTRY = 80;
    private static final int SEEK_STEP = 25_600;

    @Override
    public String name() {
        return "Shorten";
    }

    @Override
    public Set<String> extensions() {
        return Set.of("shn");
    }

    @Override
    public boolean recognizes(AudioSource source, HostParsers parsers) throws IOException {
        return source.matches(source.start(), "ajkg");
    }

    @Override
    public AudioContent read(AudioSource source, HostParsers parsers) throws IOException {
        int version = HeaderBytes.u8(source.read(source.start() + 4, 1), 0);
        if (version < 1 || version > 3) {
            throw new DamagedAudioException("the Shorten header states the unknown version " + version);
        }
        BitReader bits = new BitReader(HeaderBytes.upTo(source, source.start() + 5, MAX_HEADER));
        int type = number(bits);
        int channels = number(bits);
        PcmHeader original = PcmHeader.of(originalHeader(bits));
        long bytes = parsers.audioEnd() - source.start();
        // Raw samples have no rate; those that traders hold come from CDs.
        SampleFormat sampleFormat = new SampleFormat(
                original == null
                        ? SampleFormat.CD_RATE
                        : original.sampleFormat().rate(),
                channels,
                type >= 3 && type <= 6 ? 16 : 8);
        StreamInfo stream = original != null && original.samples() > 0
                ? sampleFormat.stream("SHN", original.samples(), bytes)
                : sampleFormat.estimatedStream(
                        "SHN", samplesBySeekTable(source, parsers.audioEnd()) / sampleFormat.rate(), bytes);
        return new AudioContent(stream, List.of(), false);
    }

    /** Version 1 keeps the header as skipped bytes, and later ones in verbatim blocks before the audio. */
    private static ByteBuffer originalHeader(BitReader bits) throws DamagedAudioException {
        for (int field = 0; field < 3; field++) {
            number(bits); // Block size, predictor order, and the blocks in a mean.
        }
        ByteArrayOutputStream header = new ByteArrayOutputStream();
        for (int left = number(bits); left > 0; left--) {
            header.write(rice(bits, 7));
        }
        while (header.size() < MAX_HEADER / 2 && rice(bits, 2) == VERBATIM) {
            for (int left = rice(bits, 5); left > 0; left--) {
                header.write(rice(bits, 8));
            }
        }
        return ByteBuffer.wrap(header.toByteArray());
    }

    /** Returns 0 without a table. Its last entry is less than one step before the end; the rest is estimated. */
    private static double samplesBySeekTable(AudioSource source, long end) throws IOException {
        if (!source.matches(end - 8, "SHNAMPSK")) {
            return 0;
        }
        long table = end - HeaderBytes.u32(HeaderBytes.littleEndian(source, end - SEEK_HEADER, 4), 0);
        long last = end - SEEK_HEADER - SEEK_ENTRY;
        if (last < table + SEEK_HEADER || !source.matches(table, "SEEK")) {
            return 0;
        }
        ByteBuffer entry = HeaderBytes.littleEndian(source, last, 8);
        double sample = HeaderBytes.u32(entry, 0);
        double bySize = sample * (table - source.start()) / Math.max(1, HeaderBytes.u32(entry, 4));
        return Math.max(sample, Math.min(bySize, sample + SEEK_STEP));
    }

    /** Reads a number that is preceded by its own size. */
    private static int number(BitReader bits) throws DamagedAudioException {
        int size = rice(bits, 2);
        if (size > 24) {
            throw new DamagedAudioException("a number in the Shorten header is too large");
        }
        return rice(bits, size);
    }

    /** Reads the high part as a run of zeros, and then so many low bits. */
    private static int rice(BitReader bits, int lowBits) throws DamagedAudioException {
        int high = 0;
        while (!bits.flag()) {
            high++;
        }
        return high << lowBits | bits.read(lowBits);
    }
}
