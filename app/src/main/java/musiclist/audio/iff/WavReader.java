package musiclist.audio.iff;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import musiclist.api.AudioSource;
import musiclist.api.DamagedAudioException;
import musiclist.api.StreamInfo;
import musiclist.api.Tag;
import musiclist.api.TagBlock;
import musiclist.audio.id3.Id3v2;
import musiclist.audio.source.Findings;
import musiclist.audio.source.Ranges;
import org.jspecify.annotations.Nullable;

/** WAV and RF64 with any codec, and their INFO and ID3 chunks. */
public final class WavReader {
    private static final long UNSTATED = 0xFFFFFFFFL;
    private static final int PCM = 1;
    private static final int FLOAT = 3;
    private static final int A_LAW = 6;
    private static final int MU_LAW = 7;
    private static final int EXTENSIBLE = 0xFFFE;

    private final AudioSource source;
    private final Findings found;
    private final List<Tag> info = new ArrayList<>();
    private @Nullable ByteBuffer format;
    private @Nullable Chunk data;
    private long longSize = -1;
    private long statedSamples;

    private WavReader(AudioSource source, Findings found) {
        this.source = source;
        this.found = found;
    }

    public static boolean recognizes(AudioSource source) throws IOException {
        long at = source.start();
        return source.matches(at + 8, "WAVE")
                && (source.matches(at, "RIFF") || source.matches(at, "RF64") || source.matches(at, "BW64"))
                && !holdsWavPack(source);
    }

    /** Before version 4, WavPack kept the WAV header in front of its own. */
    private static boolean holdsWavPack(AudioSource source) throws IOException {
        long end = Math.min(source.length(), source.start() + 4096);
        Chunk chunk = Chunk.at(source, source.start() + 12, end, Chunk.Layout.RIFF);
        while (chunk != null && !chunk.id().equals("data")) {
            chunk = Chunk.at(source, chunk.end() + chunk.size() % 2, end, Chunk.Layout.RIFF);
        }
        return chunk != null && source.matches(chunk.body(), "wvpk");
    }

    public static void read(AudioSource source, Findings found) throws IOException {
        new WavReader(source, found).walk();
    }

    static @Nullable PcmSamples samples(AudioSource source, Findings found) throws IOException {
        WavReader reader = new WavReader(source, found);
        reader.walk();
        ByteBuffer header = requireNonNull(reader.format);
        Chunk audio = requireNonNull(reader.data);
        StreamInfo stream = requireNonNull(found.stream());
        if (Ranges.u16(header, Ranges.u16(header, 0) == EXTENSIBLE ? 24 : 0) != PCM || !stream.lossless()) {
            return null;
        }
        int width = Math.max((Ranges.u16(header, 14) + 7) / 8, Ranges.u16(header, 12) / stream.channels());
        boolean cutShort = audio.size() - audio.present() >= (long) width * stream.channels();
        return new PcmSamples(audio.body(), audio.present(), width, stream.bits(), false, width > 1, cutShort);
    }

    private void walk() throws IOException {
        long at = source.start() + 12;
        for (int count = 0; count < Findings.MAX_ITEMS; count++) {
            Chunk chunk = Chunk.at(source, at, source.length(), Chunk.Layout.RIFF);
            if (chunk == null) {
                break;
            }
            at = visit(chunk).next(source, source.length(), found);
        }
        if (at < source.length()) {
            found.irregular();
        }
        if (!info.isEmpty()) {
            found.add(new TagBlock("RIFF INFO", info, false));
        }
        if (format == null || data == null) {
            throw new DamagedAudioException("the WAV file has no " + (format == null ? "format" : "data") + " chunk");
        }
        found.stream(streamOf(format, data));
    }

    /** Returns the chunk with its true size. */
    private Chunk visit(Chunk chunk) throws IOException {
        if (chunk.id().equals("data") && data == null) {
            data = sized(chunk);
            return data;
        }
        if (chunk.id().equals("fmt ") && chunk.present() >= 14 && format == null) {
            format = ByteBuffer.allocate(26)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(Ranges.upTo(source, chunk.body(), 26, chunk.end()));
        } else if (chunk.id().equals("ds64") && chunk.present() >= 16) {
            longSize = Ranges.little(source, chunk.body() + 8, 8).getLong(0);
        } else if (chunk.id().equals("fact") && chunk.present() >= 4) {
            statedSamples = Ranges.u32(Ranges.little(source, chunk.body(), 4), 0);
        } else if (chunk.id().equals("bext") && found.extras() != null) {
            found.add(BroadcastChunk.read(source, chunk, found));
        } else if (chunk.isId3()) {
            found.add(Id3v2.read(source, chunk.body(), found));
        } else if (chunk.id().equalsIgnoreCase("LIST") && source.matches(chunk.body(), "INFO")) {
            for (Chunk item : Chunk.list(source, chunk.body() + 4, chunk.end(), Chunk.Layout.RIFF, found)) {
                if (info.size() < Findings.MAX_ITEMS) {
                    item.addText(source, 0, info, found);
                }
            }
        }
        return chunk;
    }

    /** A recorder that was cut off, or wrote to a pipe, leaves 0 or a huge number for the size. */
    private Chunk sized(Chunk chunk) throws IOException {
        long end = source.length();
        if (chunk.size() == UNSTATED && longSize > 0) {
            return Chunk.of(chunk.id(), chunk.body(), longSize, end);
        }
        Chunk next = chunk.size() == 0 ? Chunk.at(source, chunk.body(), end, Chunk.Layout.RIFF) : null;
        boolean unstated = chunk.size() == 0
                ? next == null || next.present() < next.size()
                : chunk.size() >= 0x7FFF0000L && chunk.present() < chunk.size();
        if (unstated) {
            found.irregular();
        }
        return unstated ? Chunk.of(chunk.id(), chunk.body(), end - chunk.body(), end) : chunk;
    }

    private StreamInfo streamOf(ByteBuffer header, Chunk audio) throws DamagedAudioException {
        boolean extensible = Ranges.u16(header, 0) == EXTENSIBLE;
        int codec = Ranges.u16(header, extensible ? 24 : 0);
        int channels = Ranges.u16(header, 2);
        int rate = header.getInt(4);
        int bits = Ranges.u16(header, 14);
        if (rate <= 0) {
            throw new DamagedAudioException("the WAV header states no sample rate");
        }
        if (audio.size() - audio.present() > Ranges.u16(header, 12)) {
            found.cutShort();
        }
        boolean lossless = codec == PCM || codec == FLOAT || codec == 0;
        long frame = (long) channels * ((bits + 7) / 8);
        if ((lossless || codec == A_LAW || codec == MU_LAW) && frame > 0) {
            long samples = audio.present() / Math.max(frame, Math.min(Ranges.u16(header, 12), channels * 4));
            int valid = extensible && Ranges.u16(header, 18) > 0 ? Ranges.u16(header, 18) : bits;
            return new StreamInfo(
                    "WAV",
                    (double) samples / rate,
                    samples,
                    rate,
                    channels,
                    lossless ? valid : 0,
                    lossless,
                    audio.present(),
                    null);
        }
        return new StreamInfo(
                codec == 0x55 ? "MP3" : codec == 0x50 ? "MP2" : "WAV",
                codedSeconds(header, audio, rate),
                0,
                rate,
                channels,
                0,
                false,
                audio.present(),
                null);
    }

    /** The stated count is exact, but some writers leave a stale or doubled one, which the byte rate exposes. */
    private double codedSeconds(ByteBuffer header, Chunk audio, int rate) {
        double stated = (double) statedSamples / rate;
        long byteRate = Ranges.u32(header, 8);
        double estimated = byteRate == 0 ? stated : (double) audio.size() / byteRate;
        return stated > estimated / 1.5 && stated < estimated * 1.5 ? stated : estimated;
    }
}
