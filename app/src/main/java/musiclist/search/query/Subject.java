package musiclist.search.query;

import java.util.List;
import java.util.Map;
import musiclist.api.Fact;
import musiclist.api.Options;
import musiclist.api.Tag;
import musiclist.base.text.Fold;

/** What a query is compared with. A field with no value is unknown; of several values, any may match. */
public interface Subject {
    /** Returns the values of a text field other than SOURCE and TAG, or the states of VERIFIED. */
    List<String> texts(Field field);

    /** Returns whether the phrase is in a track's title. */
    default boolean hasTrack(Phrase phrase) {
        return phrase.isInAny(texts(Field.TRACK));
    }

    default boolean hasSegue(Segue segue) {
        return !segue.tracksIn(Fold.fold(String.join("\n", texts(Field.TRACK)))).isEmpty();
    }

    /** Returns whether the phrase is in any of the texts that a word without a field is looked for in. */
    boolean hasWord(Phrase phrase);

    /**
     * Returns the values of BITS, RATE (Hz), SIZE (bytes), DURATION (seconds), ADDED, CHANGED or VERIFIED (epoch
     * milliseconds), LOSSLESS or ONLINE (1 or 0).
     */
    double[] numbers(Field field);

    Options options();

    default Map<Fact, String> facts() {
        return Map.of();
    }

    /** Returns the text tags of all its files, by their standard names. */
    default List<Tag> tags() {
        return List.of();
    }
}
