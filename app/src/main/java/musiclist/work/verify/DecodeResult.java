package musiclist.work.verify;

import musiclist.decode.Decoded;
import org.jspecify.annotations.Nullable;

/** What came of decoding a file. */
sealed interface DecodeResult {
    /**
     * It was decoded to its end.
     *
     * @param ownProof what within the file vouches for the samples, if anything does
     * @param wavFile the MD5 of the plain WAV file that it decodes to, where that was asked for
     */
    record Whole(
            Decoded decoded,
            @Nullable String ownProof,
            @Nullable String wavFile) implements DecodeResult {
        boolean has(String hash) {
            return hash.equals(decoded.ffp()) || hash.equals(decoded.st5()) || hash.equals(wavFile);
        }
    }

    record Damaged(String why) implements DecodeResult {}

    /** It was not decoded, which says nothing against it. */
    record Opaque(String why) implements DecodeResult {}
}
