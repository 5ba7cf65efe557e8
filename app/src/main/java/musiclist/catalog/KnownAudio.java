package musiclist.catalog;

import musiclist.album.resolve.AudioFile;
import musiclist.album.resolve.Stamp;
import musiclist.api.StreamInfo;
import musiclist.catalog.store.RecordDecoder;
import musiclist.catalog.store.RecordEncoder;
import org.jspecify.annotations.Nullable;

/**
 * The audio that a file held at some time.
 *
 * @param stamp the file as it was then
 * @param stream what its header stated
 * @param decoded the ffp of its samples, if they were decoded
 * @param proven whether the file or a checksum file stated that fingerprint, or verify found the file intact
 */
public record KnownAudio(
        Stamp stamp, StreamInfo stream, @Nullable String decoded, boolean proven) {
    /** Readers and taggers may disagree about an encoder's delay and padding. */
    private static final double SECONDS_OF_PADDING = 0.2;

    /** An ID3v1 tag may be counted with the audio of a file that is cut short. */
    private static final int BYTES_OF_TAG = 512;

    /** Returns null if the scan could not read the file, or found a fault that may make the length wrong. */
    public static @Nullable KnownAudio scanned(@Nullable AudioFile file) {
        StreamInfo stream = file == null ? null : file.stream();
        if (file == null || stream == null || (file.problem() != null && stream.fingerprint() == null)) {
            return null;
        }
        return new KnownAudio(file.stamp(), stream, null, stream.fingerprint() != null);
    }

    public KnownAudio asProven() {
        return new KnownAudio(stamp, stream, decoded, true);
    }

    /** Returns whether this fingerprint is proven, and the other file's samples were decoded and have it. */
    public boolean proves(KnownAudio other) {
        return proven
                && other.decoded != null
                && !differsFrom(other)
                && (other.decoded.equals(decoded) || other.decoded.equals(stream.fingerprint()));
    }

    /** Returns whether the two are certainly not the same audio. Fingerprints decide, and without them the lengths. */
    public boolean differsFrom(KnownAudio other) {
        if (differ(stream.sampleRate(), other.stream.sampleRate())) {
            return true;
        }
        String ffp = ffp();
        if (ffp != null && other.ffp() != null) {
            return !ffp.equals(other.ffp());
        }
        String stated = stream.fingerprint();
        if (stated != null && other.stream.fingerprint() != null) {
            return !stated.equals(other.stream.fingerprint());
        }
        return !stream.format().equals(other.stream.format())
                || differ(stream.channels(), other.stream.channels())
                || differsInLength(other.stream);
    }

    /** Only FLAC's stated fingerprint is sure to be the same hash that ml computes from the samples. */
    private @Nullable String ffp() {
        return decoded == null && stream.format().equals("FLAC") ? stream.fingerprint() : decoded;
    }

    private boolean differsInLength(StreamInfo other) {
        if (stream.lossless() && stream.samples() > 0 && other.samples() > 0) {
            return stream.samples() != other.samples();
        }
        // The header of such a file states the whole length even if it is cut short, and tags do not count as audio.
        boolean sizeTells = stream.format().equals("MP3") || stream.format().equals("WMA");
        if (sizeTells && Math.abs(stream.audioBytes() - other.audioBytes()) > BYTES_OF_TAG) {
            return true;
        }
        return stream.seconds() > 0
                && other.seconds() > 0
                && Math.abs(stream.seconds() - other.seconds()) > SECONDS_OF_PADDING;
    }

    private static boolean differ(int first, int second) {
        return first != 0 && second != 0 && first != second;
    }

    void write(RecordEncoder out) {
        SharedEncodings.write(out, stamp);
        SharedEncodings.write(out, stream);
        out.textOrSame(decoded, stream.fingerprint()).flag(proven);
    }

    static KnownAudio read(RecordDecoder in) {
        Stamp stamp = SharedEncodings.readStamp(in);
        StreamInfo stream = SharedEncodings.readStream(in);
        return new KnownAudio(stamp, stream, in.textOrSame(stream.fingerprint()), in.flag());
    }
}
