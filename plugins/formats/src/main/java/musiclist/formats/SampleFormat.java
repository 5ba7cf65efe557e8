package musiclist.formats;

import musiclist.api.DamagedAudioException;
import musiclist.api.StreamInfo;
import org.jspecify.annotations.Nullable;

/**
 * The rate, channels and sample size that a header states.
 *
 * @param bits the size of a sample, or 0 if the coding is lossy
 */
record SampleFormat(int rate, int channels, int bits) {
    static final int CD_RATE = 44100;

    /** ml recognizes a file that is cut short by this exact text. */
    static final String CUT_SHORT = "the file is cut short: its audio ends early";

    private static final int MAX_CHANNELS = 4096;
    private static final int MAX_BITS = 64;

    /** Returns the properties of a stream of this many samples. Throws if the rate, channels or bits are impossible. */
    StreamInfo stream(String format, long samples, long bytes) throws DamagedAudioException {
        return stream(format, samples, bytes, null);
    }

    StreamInfo stream(String format, long samples, long bytes, @Nullable String fingerprint)
            throws DamagedAudioException {
        check(format);
        long count = Math.max(0, samples);
        return new StreamInfo(
                format, (double) count / rate, count, rate, channels, bits, bits > 0, Math.max(0, bytes), fingerprint);
    }

    /** Returns the properties of a stream whose exact number of samples is not known. */
    StreamInfo estimatedStream(String format, double seconds, long bytes) throws DamagedAudioException {
        check(format);
        return new StreamInfo(format, seconds, 0, rate, channels, bits, bits > 0, Math.max(0, bytes), null);
    }

    private void check(String format) throws DamagedAudioException {
        if (rate <= 0) {
            throw new DamagedAudioException("the " + format + " header states no sample rate");
        }
        if (channels <= 0 || channels > MAX_CHANNELS || bits > MAX_BITS) {
            throw new DamagedAudioException(
                    "the " + format + " header states " + channels + " channels of " + bits + " bits");
        }
    }
}
