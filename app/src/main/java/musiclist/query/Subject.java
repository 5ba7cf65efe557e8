package musiclist.query;

import java.util.List;
import musiclist.api.Options;
import musiclist.text.Fold;

/** What a query is held against. A field with no value is unknown; of several values, any may match. */
public interface Subject {
    /** Returns the values of ARTIST, COUNTRY, TITLE, DATE, TRACK, NOTES, GENRE, FORMAT or ROOT, or the states of VERIFIED. */
    List<String> texts(Field field);

    /** Returns whether one of the field's {@link #texts} contains the text, once {@link Fold folded}. */
    default boolean contains(Field field, String folded) {
        for (String text : texts(field)) {
            if (Fold.fold(text).contains(folded)) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether the artist, title, date, folder name or a track's title contains the text, once folded. */
    boolean hasWord(String folded);

    /**
     * Returns the values of BITS, RATE (Hz), SIZE (bytes), DURATION (seconds), ADDED, CHANGED or VERIFIED (epoch
     * milliseconds), LOSSLESS or ONLINE (1 or 0).
     */
    double[] numbers(Field field);

    Options options();
}
