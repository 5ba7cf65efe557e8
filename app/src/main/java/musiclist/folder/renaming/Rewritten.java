package musiclist.folder.renaming;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;

/** The content of a small file before and after a change. */
@SuppressWarnings("ArrayRecordComponent")
public record Rewritten(byte[] before, byte[] after) {
    /** The algorithms by the number of their hex digits. */
    private static final Map<Integer, String> DIGESTS = Map.of(32, "MD5", 40, "SHA-1", 64, "SHA-256", 128, "SHA-512");

    /** Returns the checksum of the new content if this one is right for the old. A wrong one stays, so that it still shows the damage. */
    String renewed(String hash) {
        if (!hash.equalsIgnoreCase(hashOf(before, hash.length()))) {
            return hash;
        }
        String renewed = hashOf(after, hash.length());
        return hash.equals(hash.toLowerCase(Locale.ROOT)) ? renewed : renewed.toUpperCase(Locale.ROOT);
    }

    private static String hashOf(byte[] content, int digits) {
        String algorithm = DIGESTS.get(digits);
        if (algorithm == null) {
            CRC32 crc = new CRC32();
            crc.update(content);
            return HexFormat.of().toHexDigits((int) crc.getValue());
        }
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance(algorithm).digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
