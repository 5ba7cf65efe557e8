package musiclist.audio.iff;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import musiclist.api.AudioSource;
import musiclist.api.DamagedAudioException;
import musiclist.api.Tag;
import musiclist.api.TagBlock;
import musiclist.audio.id3.Id3v2;
import musiclist.audio.source.Findings;
import musiclist.audio.source.Ranges;
import org.jspecify.annotations.Nullable;

/** WAV, RF64 and the big-endian RIFX, with any codec, and their INFO and ID3 chunks. */
public final class WavReader {
    private static final long UNSTATED = 0xFFFFFFFFL;
    private final AudioSource source;
    private final Findings found;
    private final Chunk.Layout layout;
    private final List<Tag> info = new ArrayList<>();
    private @Nullable WavFormat format;
    private @Nullable Chunk data;
    private long longSize = -1;
    private long statedSamples;

    private WavReader(AudioSource source, Findings found) throws IOException {
        this.source = source;
        this.found = found;
        this.layout = source.matches(source.start(), "RIFX") ? Chunk.Layout.AIFF : Chunk.Layout.RIFF;
    }

    public static boolean recognizes(AudioSource source) throws IOException {
        long at = source.start();
        return source.matches(at + 8, "WAVE")
                && (source.matches(at, "RIFF")
                        || source.matches(at, "RIFX")
                        || source.matches(at, "RF64")
                        || source.matches(at, "BW64"))
                && !holdsWavPack(source);
    }

    /** Before version 4, WavPack kept the WAV header in front of its own. */
    private static boolean holdsWavPack(AudioSource source) throws IOException {
        long end = Math.min(source.length(), source.start() + 4096);
        Chunk chunk = Chunk.at(source, source.start() + Chunk.FILE_HEADER, end, Chunk.Layout.RIFF);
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
        WavFormat format = requireNonNull(reader.format);
        Chunk audio = requireNonNull(reader.data);
        if (format.codec() != WavFormat.PCM || !requireNonNull(found.stream()).lossless()) {
            return null;
        }
        int width = Math.max((format.bits() + 7) / 8, format.blockSize() / format.channels());
        boolean cutShort = audio.size() - audio.present() >= (long) width * format.channels();
        boolean bigEndian = reader.layout.order() == ByteOrder.BIG_ENDIAN;
        return new PcmSamples(audio.body(), audio.present(), width, format.validBits(), bigEndian, width > 1, cutShort);
    }

    private void walk() throws IOException {
        long at = source.start() + Chunk.FILE_HEADER;
        for (int count = 0; count < Findings.MAX_ITEMS; count++) {
            Chunk chunk = Chunk.at(source, at, source.length(), layout);
            if (chunk == null) {
                break;
            }
            at = visit(chunk).next(source, source.length(), found);
        }
        if (at < source.length() || layout != Chunk.Layout.RIFF) {
            found.irregular();
        }
        if (!info.isEmpty()) {
            found.add(new TagBlock("RIFF INFO", info, false));
        }
        if (format == null || data == null) {
            throw new DamagedAudioException("the WAV file has no " + (format == null ? "format" : "data") + " chunk");
        }
        if (format.rate() <= 0) {
            throw new DamagedAudioException("the WAV header states no sample rate");
        }
        if (data.size() - data.present() > format.blockSize()) {
            found.cutShort();
        }
        found.stream(format.stream(data, statedSamples));
    }

    /** Returns the chunk with its true size. */
    private Chunk visit(Chunk chunk) throws IOException {
        if (chunk.id().equals("data") && data == null) {
            data = sized(chunk);
            return data;
        }
        if (chunk.id().equals("fmt ") && chunk.present() >= 14 && format == null) {
            format = WavFormat.read(source, chunk, layout.order());
        } else if (chunk.id().equals("ds64") && chunk.present() >= 16) {
            longSize = Ranges.little(source, chunk.body() + 8, 8).getLong(0);
        } else if (chunk.id().equals("fact") && chunk.present() >= 4) {
            statedSamples = Ranges.u32(source.read(chunk.body(), 4).order(layout.order()), 0);
        } else if (chunk.id().equals("bext") && found.inspection() != null) {
            found.add(BroadcastChunk.read(source, chunk, found));
        } else if (chunk.isId3()) {
            found.add(Id3v2.read(source, chunk.body(), found));
        } else if (chunk.id().equalsIgnoreCase("LIST") && source.matches(chunk.body(), "INFO")) {
            for (Chunk item : Chunk.list(source, chunk.body() + 4, chunk.end(), layout, found)) {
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
        Chunk next = chunk.size() == 0 ? Chunk.at(source, chunk.body(), end, layout) : null;
        boolean unstated = chunk.size() == 0
                ? next == null || next.present() < next.size()
                : chunk.size() >= 0x7FFF0000L && chunk.present() < chunk.size();
        if (unstated) {
            found.irregular();
        }
        return unstated ? Chunk.of(chunk.id(), chunk.body(), end - chunk.body(), end) : chunk;
    }
}
