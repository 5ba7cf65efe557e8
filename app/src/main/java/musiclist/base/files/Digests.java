package musiclist.base.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** SHA-256 digests of files' content. */
public final class Digests {
    /** The digest of a file that is not there. */
    public static final String ABSENT = "";

    private Digests() {}

    public static String of(byte @Nullable [] content) {
        return content == null ? ABSENT : HexFormat.of().formatHex(start().digest(content));
    }

    public static String of(Path file) throws IOException {
        if (Files.notExists(file)) {
            return ABSENT;
        }
        if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
            throw new FileSystemException(file.toString(), null, "it is not a regular file");
        }
        return ofWriting(OutputStream.nullOutputStream(), out -> Files.copy(file, out));
    }

    /** Writes content and returns its digest. */
    public static String ofWriting(OutputStream out, AtomicFile.Content content) throws IOException {
        MessageDigest digest = start();
        content.writeTo(new DigestOutputStream(out, digest));
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest start() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }
}
