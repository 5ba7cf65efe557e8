package musiclist.formats;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import musiclist.api.DamagedAudioException;
import musiclist.api.HostParsers;
import musiclist.api.StreamInfo;

/** The first audio track of a Matroska file. Where its codec has a header of its own, that one's numbers go first. */
final class MatroskaTrack {
    private static final int ENTRY = 0xAE;
    private static final int NUMBER = 0xD7;
    private static final int UID = 0x73C5;
    private static final int TYPE = 0x83;
    private static final int NAME = 0x536E;
    private static final int CODEC_ID = 0x86;
    private static final int CODEC_PRIVATE = 0x63A2;
    private static final int CONTENT_ENCODINGS = 0x6D80;
    private static final int AUDIO = 0xE1;
    private static final int RATE = 0xB5;
    private static final int OUTPUT_RATE = 0x78B5;
    private static final int CHANNELS = 0x9F;
    private static final int BIT_DEPTH = 0x6264;
    private static final int AUDIO_TYPE = 2;
    private static final int DEFAULT_RATE = 8000;
    private static final int WAVPACK_HYBRID = 8;

    /** Most writers state the length in milliseconds. */
    private static final double ROUNDING_SECONDS = 0.005;

    private final EbmlElement entry;
    private final EbmlElement audio;
    private final String codec;
    private final long number;
    private final boolean alone;

    private MatroskaTrack(EbmlElement entry, boolean alone) throws IOException {
        this.entry = entry;
        this.alone = alone;
        number = entry.child(NUMBER).number(0);
        audio = entry.child(AUDIO);
        codec = entry.child(CODEC_ID).text();
    }

    static MatroskaTrack first(EbmlElement tracks) throws IOException {
        List<EbmlElement> entries = tracks.children(ENTRY);
        for (EbmlElement entry : entries) {
            if (entry.child(TYPE).number(0) == AUDIO_TYPE) {
                return new MatroskaTrack(entry, entries.size() == 1);
            }
        }
        throw new DamagedAudioException("the Matroska file has no audio track");
    }

    long number() {
        return number;
    }

    /** Returns whether the file has no other track of any kind. */
    boolean isAlone() {
        return alone;
    }

    long uid() throws IOException {
        return entry.child(UID).number(0);
    }

    EbmlElement name() throws IOException {
        return entry.child(NAME);
    }

    /** Takes the segment's length, or 0. */
    StreamInfo stream(MatroskaSegment segment, double seconds, HostParsers parsers) throws IOException {
        ByteBuffer header = entry.child(CODEC_PRIVATE).bytes(128);
        long bytes = segment.audioBytes();
        if (codec.equals("A_FLAC")
                && header.limit() >= 42
                && HeaderBytes.text(header).startsWith("fLaC")) {
            return flac(parsers.flac(header.slice(8, 34), List.of()).stream(), seconds, bytes);
        }
        if (codec.equals("A_MS/ACM") && header.limit() >= 14) {
            WaveFormat wave = WaveFormat.of(header.slice(0, Math.min(header.limit(), WaveFormat.SIZE)));
            return wave.sampleFormat()
                    .estimatedStream(wave.nameOr(wave.sampleFormat().bits() > 0 ? "PCM" : "MKA"), seconds, bytes);
        }
        String format = format();
        SampleFormat sampleFormat = switch (format) {
            case "ALAC" -> requireNonNullElse(AlacConfig.of(header), stated(bitDepth(0)));
            case "AAC" -> aac(header);
            case "OPUS" -> new SampleFormat(OpusReader.RATE, stated(0).channels(), 0);
            case "WAVPACK" -> stated(isHybrid(segment) ? 0 : bitDepth(0));
            case "FLAC", "PCM", "TTA" -> stated(bitDepth(0));
            case "TRUEHD", "MLP" -> stated(Math.min(24, bitDepth(24)));
            default -> stated(0);
        };
        return sampleFormat.estimatedStream(format, seconds, bytes);
    }

    /** A codec's id has the form A_FAMILY/VARIANT. */
    private String format() {
        String family = codec.split("/", 2)[0];
        return switch (family) {
            case "A_AAC",
                    "A_AC3",
                    "A_ALAC",
                    "A_DTS",
                    "A_EAC3",
                    "A_FLAC",
                    "A_MLP",
                    "A_MPC",
                    "A_OPUS",
                    "A_PCM",
                    "A_TRUEHD",
                    "A_VORBIS" -> family.substring(2);
            case "A_MPEG" -> codec.endsWith("1") ? "MP1" : codec.endsWith("2") ? "MP2" : "MP3";
            case "A_TTA1" -> "TTA";
            case "A_WAVPACK4" -> "WAVPACK";
            default -> "MKA";
        };
    }

    /** A file that was cut or joined without encoding it anew still has the length and the MD5 of its source. */
    private static StreamInfo flac(StreamInfo own, double seconds, long bytes) throws DamagedAudioException {
        SampleFormat sampleFormat = new SampleFormat(own.sampleRate(), own.channels(), own.bits());
        return own.samples() > 0 && Math.abs((double) own.samples() / own.sampleRate() - seconds) <= ROUNDING_SECONDS
                ? sampleFormat.stream("FLAC", own.samples(), bytes, own.fingerprint())
                : sampleFormat.estimatedStream("FLAC", seconds, bytes);
    }

    private SampleFormat aac(ByteBuffer header) throws IOException {
        SampleFormat stated = stated(0);
        if (header.limit() < 2) {
            boolean doubled = codec.endsWith("/SBR") && audio.child(OUTPUT_RATE).decimal() == 0;
            return new SampleFormat(doubled ? 2 * stated.rate() : stated.rate(), stated.channels(), 0);
        }
        SampleFormat own =
                AacConfig.read(new BitReader(header), 8 * header.limit()).sampleFormat();
        // Either may tell only of the core of HE-AAC, which has half the rate and may be mono.
        return new SampleFormat(
                stated.rate() == 2 * own.rate() ? stated.rate() : own.rate(),
                Math.max(own.channels(), stated.channels()),
                0);
    }

    /** The flags of a WavPack block follow its number of samples. */
    private boolean isHybrid(MatroskaSegment segment) throws IOException {
        EbmlElement cluster = segment.firstCluster();
        List<MatroskaCluster.Block> blocks =
                cluster == null ? List.of() : MatroskaCluster.read(cluster).blocksOf(number());
        if (blocks.isEmpty() || !entry.children(CONTENT_ENCODINGS).isEmpty()) {
            return false;
        }
        ByteBuffer head = HeaderBytes.upTo(entry.source(), blocks.get(0).firstFrame(entry.source()), 5);
        return head.limit() == 5 && (head.get(4) & WAVPACK_HYBRID) != 0;
    }

    private SampleFormat stated(int bits) throws IOException {
        double output = audio.child(OUTPUT_RATE).decimal();
        double rate = output > 0 ? output : audio.child(RATE).decimal();
        return new SampleFormat(
                rate > 0 ? (int) Math.rint(rate) : DEFAULT_RATE,
                (int) audio.child(CHANNELS).number(1),
                bits);
    }

    private int bitDepth(int absent) throws IOException {
        return Math.max(0, (int) audio.child(BIT_DEPTH).number(absent));
    }
}
