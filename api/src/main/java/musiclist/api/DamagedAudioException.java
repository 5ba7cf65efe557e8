package musiclist.api;

import java.io.IOException;

/** The file could be read, but its content is cut short or makes no sense. */
public final class DamagedAudioException extends IOException {
    private static final long serialVersionUID = 1;

    /** Takes the cause in plain words, without the file's name: {@code the header states no sample rate}. */
    public DamagedAudioException(String message) {
        super(message);
    }
}
