package musiclist.audio.block;

import static java.util.Objects.requireNonNull;

/** Says why a file cannot be changed. The message is printed behind the file's name. */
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
