package musiclist.base.archive;

import java.io.EOFException;
import java.io.IOException;
import java.util.Locale;
import musiclist.base.text.FileNames;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.PasswordRequiredException;

/** Why an archive cannot be unpacked, in words for the user. */
final class UnusableArchiveException extends IOException {
    private static final String UNPACK_IT = "unpack it with 7-Zip or a similar program, and use the folder";

    private final boolean damage;
    private final String reason;

    private UnusableArchiveException(boolean damage, String reason) {
        super(reason);
        this.damage = damage;
        this.reason = reason;
    }

    boolean isDamage() {
        return damage;
    }

    String reason() {
        return reason;
    }

    static UnusableArchiveException damaged(String how) {
        return new UnusableArchiveException(true, "it is damaged (" + how + "); download it again");
    }

    static UnusableArchiveException cutShort() {
        return damaged("the file is cut short");
    }

    static UnusableArchiveException unsafe(String entry, String what) {
        String shown = FileNames.display(entry).replaceAll("\\p{Cc}", "?");
        return new UnusableArchiveException(
                false,
                "it is refused as unsafe: the entry \"" + shown + "\" " + what
                        + "; ask the sender for an archive of plain files and folders");
    }

    /** For an archive that another program can unpack. */
    static UnusableArchiveException unsupported(String what) {
        return new UnusableArchiveException(false, what + "; " + UNPACK_IT);
    }

    static UnusableArchiveException encrypted() {
        return unsupported("it is encrypted and needs a password");
    }

    static UnusableArchiveException split() {
        return new UnusableArchiveException(
                false, "it is one part of a split archive; put all parts into one folder, " + UNPACK_IT);
    }

    static UnusableArchiveException rar() {
        return new UnusableArchiveException(
                false,
                "it is a rar archive, which ml cannot read; unpack it with \"unrar x\" or 7-Zip, and use the folder");
    }

    static UnusableArchiveException tooLarge() {
        return unsupported("unpacking it needs more memory than ml has");
    }

    /** Explains an exception of the libraries, most of which differ only in their messages. */
    static UnusableArchiveException of(Exception thrown, String otherwise) {
        UnusableArchiveException explained = explain(thrown, otherwise);
        if (!(thrown instanceof UnusableArchiveException)) {
            explained.addSuppressed(thrown);
        }
        return explained;
    }

    private static UnusableArchiveException explain(Exception thrown, String otherwise) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            String message = String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT);
            if (cause instanceof UnusableArchiveException known) {
                return known;
            } else if (cause instanceof PasswordRequiredException) {
                return encrypted();
            } else if (cause instanceof MemoryLimitException || cause instanceof org.tukaani.xz.MemoryLimitException) {
                return tooLarge();
            } else if (message.startsWith("unsupported compression method")
                    || message.contains("coders are not yet supported")) {
                return unsupported("it uses a compression method that ml cannot read");
            } else if (cause instanceof EOFException || message.matches("(truncated|unexpected end|premature end).*")) {
                return damaged("its data is cut short");
            }
        }
        return damaged(otherwise);
    }
}
