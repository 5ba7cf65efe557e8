package musiclist.audio.mp4;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import musiclist.api.DamagedAudioException;
import musiclist.api.StreamInfo;
import musiclist.audio.flac.FlacReader;
import musiclist.audio.source.Ranges;
import org.jspecify.annotations.Nullable;

/** A track's codec. The entry's own numbers are often placeholders, so those in the codec's box go first. */
record SampleEntry(
        String format,
        int rate,
        int channels,
        int bits,
        @Nullable String fingerprint) {
    private static final Set<String> PCM =
            Set.of("lpcm", "ipcm", "fpcm", "sowt", "twos", "in24", "in32", "fl32", "fl64", "raw ");
    private static final int[] AC3_CHANNELS = {2, 1, 2, 3, 3, 4, 4, 5};

    static SampleEntry of(Boxes boxes, Box track) throws IOException {
        Box table = boxes.find(track, "mdia", "minf", "stbl", "stsd");
        List<Box> entries = table == null ? List.of() : boxes.in(table.body() + 8, table.end());
        if (entries.isEmpty()) {
            throw new DamagedAudioException("the MP4 file does not describe its sound track");
        }
        Box entry = entries.get(0);
        ByteBuffer head = boxes.head(entry, 64);
        int version = Ranges.u16(head, 8);
        SampleEntry stated = version == 2
                ? new SampleEntry(
                        nameOf(entry.type()), (int) head.getDouble(32), head.getInt(40), head.getInt(48), null)
                : new SampleEntry(
                        nameOf(entry.type()), Ranges.u16(head, 24), Ranges.u16(head, 16), Ranges.u16(head, 18), null);
        boolean longer = version == 1 && !Character.isLetter(head.get(32));
        for (Box box : boxes.in(entry.body() + (version == 2 ? 64 : longer ? 44 : 28), entry.end())) {
            for (Box detail : box.type().equals("wave") ? boxes.in(box) : List.of(box)) {
                stated = stated.refined(detail.type(), boxes.head(detail, 256));
            }
        }
        return stated;
    }

    StreamInfo stream(double seconds, long bytes) {
        boolean lossless = format.equals("ALAC") || format.equals("FLAC") || format.equals("PCM");
        long samples = lossless && rate > 0 ? Math.round(seconds * rate) : 0;
        return new StreamInfo(
                format,
                seconds,
                samples,
                Math.max(0, rate),
                Math.max(0, channels),
                lossless ? Math.max(0, bits) : 0,
                lossless,
                bytes,
                fingerprint);
    }

    private static String nameOf(String type) {
        return switch (type) {
            case "mp4a", "drms", "enca", "aavd" -> "AAC";
            case "alac" -> "ALAC";
            case "fLaC" -> "FLAC";
            case "Opus" -> "OPUS";
            case "ac-3" -> "AC3";
            case "ec-3" -> "EAC3";
            case ".mp3" -> "MP3";
            case "samr", "sawb" -> "AMR";
            default -> PCM.contains(type) ? "PCM" : "MP4";
        };
    }

    private SampleEntry refined(String type, ByteBuffer box) {
        return switch (type) {
            case "esds" -> ElementaryStream.refine(this, box);
            case "alac" -> new SampleEntry("ALAC", box.getInt(24), Ranges.u8(box, 13), Ranges.u8(box, 9), null);
            case "dfLa" -> flac(box);
            case "dOps" -> new SampleEntry("OPUS", 48000, Ranges.u8(box, 1), 0, null);
            case "dac3" -> dolby(box.get(1) >> 2, 0);
            case "dec3" -> dolby(box.get(3), (box.get(4) & 0x1E) == 0 ? 0 : box.getShort(4) & 0x1FF);
            default -> this;
        };
    }

    private static SampleEntry flac(ByteBuffer box) {
        StreamInfo info = FlacReader.streamInfo(box.slice(8, 34), 0, 0);
        return new SampleEntry("FLAC", info.sampleRate(), info.channels(), info.bits(), info.fingerprint());
    }

    /** The mode's low bits are the layout and the bass channel; some of the further locations are pairs. */
    private SampleEntry dolby(int mode, int locations) {
        int further = Integer.bitCount(locations) + Integer.bitCount(locations & 0x73);
        return new SampleEntry(format, rate, AC3_CHANNELS[mode >> 1 & 7] + (mode & 1) + further, 0, null);
    }
}
