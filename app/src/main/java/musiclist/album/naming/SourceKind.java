package musiclist.album.naming;

import java.util.Collections;
import java.util.Set;
import musiclist.api.Options;
import org.jspecify.annotations.Nullable;

/** Where the sound of a live recording was taken from, and all the words for it. Each name is also that of an album's option. */
public enum SourceKind {
    /** Microphones in the audience. */
    AUD,
    /** The mixing desk. */
    SBD,
    /** A mix of the desk and microphones. */
    MTX,
    /** A broadcast. */
    FM;

    /** Returns the kind that a word in a name, a tag or a query stands for, or null. */
    public static @Nullable SourceKind ofWord(String lowerCaseWord) {
        return switch (lowerCaseWord) {
            case "sndbd" -> SBD;
            case "ultramatrix" -> MTX;
            case "pre-fm", "fmsbd" -> FM;
            default -> ofCommonWord(lowerCaseWord);
        };
    }

    /** As {@link #ofWord}, for an info text, which has words that would be part of a title in a name. */
    public static @Nullable SourceKind ofInfoWord(String lowerCaseWord) {
        return switch (lowerCaseWord) {
            case "board", "sbdmr", "msr", "msc" -> SBD;
            case "radio", "broadcast", "simulcast", "rebroadcast", "dab" -> FM;
            default -> ofWord(lowerCaseWord);
        };
    }

    /** As {@link #ofWord}, for the column of a trader's list that names the source. */
    public static @Nullable SourceKind ofListWord(String lowerCaseWord) {
        return switch (lowerCaseWord) {
            case "fob", "publikum", "publiek" -> AUD;
            case "sb", "board", "desk", "mischpult" -> SBD;
            case "brd", "radio", "broadcast", "tv", "webcast", "dab" -> FM;
            default -> ofCommonWord(lowerCaseWord);
        };
    }

    private static @Nullable SourceKind ofCommonWord(String word) {
        return switch (word) {
            case "aud", "daud", "audience" -> AUD;
            case "sbd", "dsbd", "soundboard", "sdb" -> SBD;
            case "mtx", "matrix" -> MTX;
            case "fm", "prefm" -> FM;
            default -> null;
        };
    }

    /** Returns whether any of these options says what the source is, or is not. */
    public static boolean isAmong(Set<String> optionNames) {
        return optionNames.contains("SRC") || !Collections.disjoint(optionNames, Options.SOURCE_KINDS);
    }
}
