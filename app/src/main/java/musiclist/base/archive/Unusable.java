package musiclist.base.archive;

import java.io.EOFException;
import java.io.IOException;
import java.util.Locale;
import musiclist.base.text.FileNames;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.PasswordRequiredException;

/** Why an archive cannot be unpacked, in words for the user. */
final class Unusable extends IOException {
    private static final String UNPACK_IT = "unpack it with 7-Zip or a similar program, and use the folder";

    private final boolean damage;
    private final String reason;

    private Unusable(boolean damage, String reason) {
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

    static Unusable damaged(String how) {
        return new Unusable(true, "it is damaged (" + how + "); download it again");
    }

    static Unusable cutShort() {
        return damaged("the file is cut short");
    }

    static Unusable unsafe(String entry, String what) {
        String shown = FileNames.display(entry).replaceAll("\\p{Cc}", "?");
        return new Unusable(
                false,
                "it is refused as unsafe: the entry \"" + shown + "\" " + what
                        + "; ask the sender for an archive of plain files and folders");
    }

    /** For an archive that another program can unpack. */
    static Unusable unsupported(String what) {
        return new Unusable(false, what + "; " + UNPACK_IT);
    }

    static Unusable encrypted() {
        return unsupported("it is encrypted and needs a password");
    }

    static Unusable split() {
        return new Unusable(false, "it is one part of a split archive; put all parts into one folder, " + UNPACK_IT);
    }

    static Unusable rar() {
        return new Unusable(
                false,
                "it is a rar archive, which ml cannot read; unpack it with \"unrar x\" or 7-Zip, and use the folder");
    }

    static Unusable tooLarge() {
        return unsupported("unpacking it needs more memory than ml has");
    }

    /** Explains an exception of the libraries, most of which differ only in their messages. */
    static Unusable of(Exception thrown, String otherwise) {
        Unusable explained = explain(thrown, otherwise);
        if (!(thrown instanceof Unusable)) {
            explained.addSuppressed(thrown);
        }
        return explained;
    }

    private static Unusable explain(Exception thrown, String otherwise) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            String message = String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT);
            if (cause instanceof Unusable known) {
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
