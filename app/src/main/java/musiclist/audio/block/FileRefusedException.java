package musiclist.audio.block;

import static java.util.Objects.requireNonNull;

/** Why one file is left alone, in words that follow its name. */
public final class FileRefusedException extends RuntimeException {
    public FileRefusedException(String reason) {
        super(reason);
    }

    public static FileRefusedException unwritable(String format) {
        return new FileRefusedException("ml cannot write the tags of " + format);
    }

    public String reason() {
        return requireNonNull(getMessage());
    }
}
