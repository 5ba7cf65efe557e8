package musiclist.audio.iff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import musiclist.api.AudioSource;
import musiclist.api.DamagedAudioException;
import musiclist.api.StreamInfo;
import musiclist.api.Tag;
import musiclist.api.TagBlock;
import musiclist.audio.id3.Id3v2;
import musiclist.audio.source.Findings;
import musiclist.audio.source.Ranges;
import musiclist.audio.source.TagText;
import org.jspecify.annotations.Nullable;

/** AIFF and AIFF-C, with their text and ID3 chunks. */
public final class AiffReader {
    private static final Set<String> UNCOMPRESSED =
            Set.of("none", "sowt", "twos", "raw ", "in24", "in32", "42ni", "23ni", "fl32", "fl64");

    private AiffReader() {}

    public static boolean recognizes(AudioSource source) throws IOException {
        return source.matches(source.start(), "FORM") && source.matches(source.start() + 8, "AIF");
    }

    public static void read(AudioSource source, Findings found) throws IOException {
        List<Tag> texts = new ArrayList<>();
        Chunk common = null;
        long bytes = 0;
        for (Chunk chunk : chunks(source, found)) {
            if (chunk.id().equals("COMM") && common == null) {
                common = chunk;
            } else if (chunk.id().equals("SSND")) {
                bytes = Math.max(0, chunk.present() - 8);
                if (chunk.size() - chunk.present() > 8) {
                    found.cutShort();
                }
            } else if (chunk.isId3()) {
                found.add(Id3v2.read(source, chunk.body(), found));
            } else if (TextChunks.AIFF.knows(chunk.id())) {
                chunk.addText(source, 0, texts, found);
            }
        }
        if (!texts.isEmpty()) {
            found.add(new TagBlock("AIFF text", texts, false));
        }
        if (common == null || common.present() < 18) {
            throw new DamagedAudioException("the AIFF file has no COMM chunk");
        }
        found.stream(streamOf(common(source, common), bytes));
    }

    static @Nullable PcmSamples samples(AudioSource source, Findings found) throws IOException {
        Map<String, Chunk> chunks = new HashMap<>();
        chunks(source, found).forEach(chunk -> chunks.putIfAbsent(chunk.id(), chunk));
        Chunk header = chunks.get("COMM");
        Chunk sound = chunks.get("SSND");
        if (header == null || header.present() < 18 || sound == null || sound.present() < 8) {
            throw new DamagedAudioException("the AIFF file lacks its COMM or SSND chunk");
        }
        ByteBuffer common = common(source, header);
        StreamInfo stream = streamOf(common, sound.present() - 8);
        String codec = codec(common);
        if (!stream.lossless() || codec.startsWith("fl")) {
            return null;
        }
        int width = (stream.bits() + 7) / 8;
        long start = sound.body() + 8 + Ranges.u32(source.read(sound.body(), 4), 0);
        long stated = stream.samples() * stream.channels() * width;
        long present = Math.max(0, sound.end() - start);
        boolean bigEndian = !codec.equals("sowt") && !codec.endsWith("ni");
        return new PcmSamples(
                start,
                Math.min(stated, present),
                width,
                stream.bits(),
                bigEndian,
                !codec.equals("raw "),
                present < stated);
    }

    /** A writer that could not go back leaves the size of the sound at 0, and all that follows is audio. */
    private static List<Chunk> chunks(AudioSource source, Findings found) throws IOException {
        List<Chunk> chunks = new ArrayList<>();
        for (Chunk chunk :
                Chunk.list(source, source.start() + Chunk.FILE_HEADER, source.length(), Chunk.Layout.AIFF, found)) {
            if (chunk.id().equals("SSND") && chunk.size() == 0) {
                found.irregular();
                chunks.add(Chunk.of(chunk.id(), chunk.body(), source.length() - chunk.body(), source.length()));
                break;
            }
            chunks.add(chunk);
        }
        return chunks;
    }

    private static ByteBuffer common(AudioSource source, Chunk chunk) throws IOException {
        return Ranges.upTo(source, chunk.body(), source.matches(source.start() + 8, "AIFC") ? 22 : 18, chunk.end());
    }

    private static String codec(ByteBuffer common) {
        return common.limit() < 22 ? "none" : TagText.latin1(common, 18, 22).toLowerCase(Locale.ROOT);
    }

    private static StreamInfo streamOf(ByteBuffer common, long bytes) throws DamagedAudioException {
        // An 80-bit floating-point number: an exponent, then a mantissa with its leading one.
        double rate = Math.scalb((double) (common.getLong(10) >>> 11), common.getShort(8) - 16383 - 52);
        if (!(rate >= 1 && rate <= Integer.MAX_VALUE)) {
            throw new DamagedAudioException("the AIFF header states no sample rate");
        }
        String codec = codec(common);
        boolean lossless = UNCOMPRESSED.contains(codec);
        // IMA ADPCM counts packets instead of samples.
        long stated = Ranges.u32(common, 2) * (codec.equals("ima4") ? 64 : 1);
        long frame = (long) Ranges.u16(common, 0) * ((Ranges.u16(common, 6) + 7) / 8);
        long samples = stated == 0 && lossless && frame > 0 ? bytes / frame : stated;
        return new StreamInfo(
                "AIFF",
                samples / rate,
                samples,
                (int) Math.round(rate),
                Ranges.u16(common, 0),
                lossless ? Ranges.u16(common, 6) : 0,
                lossless,
                bytes,
                null);
    }
}
