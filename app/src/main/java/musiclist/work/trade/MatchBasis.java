package musiclist.work.trade;

import java.util.Locale;

/** What tells whether two albums of one show are one recording, the strongest first. */
public enum MatchBasis {
    AUDIO,
    SHNID,
    SOURCE,
    /** One side names no source, so only the show is known to be the same. */
    NAME;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
