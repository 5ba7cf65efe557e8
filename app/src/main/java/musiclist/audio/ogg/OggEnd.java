package musiclist.audio.ogg;

import java.io.IOException;
import musiclist.api.AudioSource;

/** The end of an Ogg file. No header states the length, so only the last page shows that a part is missing. */
public final class OggEnd {
    private OggEnd() {}

    /** Returns whether the file is Ogg, and ends inside a page. */
    public static boolean isCutShort(AudioSource file) throws IOException {
        OggPage last = OggPage.at(file, file.start()) == null
                ? null
                : OggPage.lastIn(file, file.start(), file.length(), page -> true);
        return last != null && last.end() > file.length();
    }
}
