package musiclist.api;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * The properties of a file's audio. A number that is not known is 0.
 *
 * @param format the codec's usual short name in capitals: {@code FLAC}, {@code MP3}, {@code SHN}
 * @param seconds the length
 * @param samples the exact number of samples in one channel, where the file states it
 * @param sampleRate samples a second
 * @param channels the number of channels
 * @param bits the size of a sample; 0 for a lossy codec
 * @param lossless whether decoding gives back exactly the samples that were encoded
 * @param audioBytes the size of the encoded audio, without tags and pictures
 * @param fingerprint the MD5 of the decoded audio in lower-case hex, where the file states one that is not all zeros
 */
public record StreamInfo(
        String format,
        double seconds,
        long samples,
        int sampleRate,
        int channels,
        int bits,
        boolean lossless,
        long audioBytes,
        @Nullable String fingerprint) {
    /** Requires a format. */
    public StreamInfo {
        requireNonNull(format, "the stream has no format");
    }
}
