package musiclist.work.verify;

import musiclist.decode.Decoded;
import org.jspecify.annotations.Nullable;

/** The result of decoding a file. */
sealed interface DecodeResult {
    /**
     * It was decoded to its end.
     *
     * @param ownProof the checksum within the file that the samples match, if it has one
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

    /** It was not decoded, which does not mean that it is damaged. */
    record NotDecoded(String why) implements DecodeResult {}
}
