package musiclist.work.copy.convert;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import musiclist.api.StreamInfo;
import org.jspecify.annotations.Nullable;

/** What audio can be converted to, how, and to about what size. */
public enum OutputFormat {
    MP3(260),
    OPUS(150),
    FLAC(0);

    private static final int CD_BITS = 16;
    private static final int MOST_FLAC_BITS = 24;
    private static final int MOST_FLAC_CHANNELS = 8;
    private static final int DSD_AS_PCM = 88200;
    private static final int FLAC_PERCENT = 70;
    /** A mix-down into floating point is not scaled by default, and would clip. */
    private static final String FOR_PLAYERS =
            "aresample=rematrix_maxval=1,aformat=channel_layouts=mono|stereo:sample_rates=";

    private final int kilobits;

    OutputFormat(int kilobits) {
        this.kilobits = kilobits;
    }

    /** Returns the name as it is typed, which is also the extension and ffmpeg's name for the container. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isThatOf(@Nullable StreamInfo stream) {
        return stream != null && stream.format().equals(name());
    }

    /** Returns ffmpeg's filter that brings audio into a shape that the format holds. */
    String filter(@Nullable StreamInfo source) {
        return switch (this) {
            case MP3 -> FOR_PLAYERS + "44100|48000";
            case OPUS -> FOR_PLAYERS + "48000";
            case FLAC ->
                source == null
                        ? "anull"
                        : "aformat=sample_fmts=" + (flacBits(source) > CD_BITS ? "s32" : "s16")
                                + (isDsd(source) ? ":sample_rates=" + DSD_AS_PCM : "");
        };
    }

    List<String> encoder() {
        return switch (this) {
            case MP3 -> List.of("-c:a", "libmp3lame", "-q:a", "0", "-id3v2_version", "0");
            case OPUS -> List.of("-c:a", "libopus", "-b:a", "128k");
            case FLAC -> List.of("-c:a", "flac");
        };
    }

    /** Returns what the user should know about converting such audio, as words that follow a number of files. */
    public @Nullable String caveat(StreamInfo source, boolean split) {
        if (this != FLAC) {
            return source.channels() > 2
                    ? "with more than two channels: mixed down to stereo"
                    : split && isThatOf(source)
                            ? "with a cue sheet: encoded anew to be split, which costs quality"
                            : null;
        }
        if (!source.lossless()) {
            return "of lossy audio: as FLAC it grows and sounds no better. Do not trade it as lossless";
        }
        if (isTooWideForFlac(source)) {
            return "of 32-bit or DSD audio: reduced to 24-bit PCM, which is not lossless";
        }
        return source.bits() > 0 && source.bits() != flacBits(source)
                ? "of " + source.bits() + "-bit audio: stored in " + flacBits(source)
                        + " bits, with the same values but another fingerprint"
                : null;
    }

    static boolean isTooWideForFlac(StreamInfo source) {
        return source.bits() > MOST_FLAC_BITS || isDsd(source);
    }

    static void requireFitsFlac(@Nullable StreamInfo source) throws IOException {
        if (source != null && source.channels() > MOST_FLAC_CHANNELS) {
            throw new IOException("it has " + source.channels() + " channels, and FLAC holds " + MOST_FLAC_CHANNELS);
        }
    }

    /** Returns the likely size of so many seconds of a source, which take so many bytes there. */
    public long estimate(@Nullable StreamInfo source, double seconds, long bytes) {
        if (source == null || seconds <= 0) {
            return bytes;
        }
        if (this != FLAC) {
            return (long) (seconds * kilobits * 1000 / 8);
        }
        double pcm =
                seconds * (isDsd(source) ? DSD_AS_PCM : source.sampleRate()) * source.channels() * flacBits(source) / 8;
        return (long) (pcm * FLAC_PERCENT / 100);
    }

    public String estimateInWords() {
        return this == FLAC ? FLAC_PERCENT + "% of the uncompressed audio" : kilobits + " kbit/s";
    }

    static boolean isDsd(StreamInfo stream) {
        return stream.lossless() && stream.bits() == 1;
    }

    private static int flacBits(StreamInfo source) {
        return source.bits() > CD_BITS || isDsd(source) ? MOST_FLAC_BITS : CD_BITS;
    }
}
