package musiclist.audio.block;

import static java.util.Objects.requireNonNull;

/** Why one file is left alone, in words that follow its name. */
public final class FileRefusedException extends RuntimeException {
    public FileRefusedException(String reason) {
        super(reason);
    }

    public String reason() {
        return requireNonNull(getMessage());
    }
}
