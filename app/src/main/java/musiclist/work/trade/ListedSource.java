package musiclist.work.trade;

import java.util.EnumSet;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import musiclist.album.naming.SourceKind;
import musiclist.album.naming.SourceNegation;
import musiclist.base.text.Fold;
import org.jspecify.annotations.Nullable;

/** A source as lists are compared by it: a {@link SourceKind}, in-ear monitors, a studio or a demo. BRD is a broadcast. */
public enum ListedSource {
    SBD,
    AUD,
    MTX,
    BRD,
    IEM,
    STU,
    DEM;

    private static final Pattern BREAK = Pattern.compile("[^a-z]+");

    /** Radio City and the Matrix are venues. */
    private static final Pattern UNMISTAKABLE =
            Pattern.compile("\\b(?:d?sbd|d?aud|mtx|soundboard)\\b(?!\\.$)|[(\\[](?:audience|matrix|fm|radio|sb)[)\\]]");

    /** Reads a field that is meant for the source, such as "Soundboard > DAT" or "[SRC=AUD] [GEN=1]". */
    public static Set<ListedSource> named(String text) {
        Set<ListedSource> found = EnumSet.noneOf(ListedSource.class);
        for (String word : BREAK.split(SourceNegation.removeFrom(Fold.fold(text)), -1)) {
            ListedSource source = ofWord(word);
            if (source != null) {
                found.add(source);
            }
        }
        if (found.contains(MTX) || (found.contains(SBD) && found.contains(AUD))) {
            return Set.of(MTX);
        }
        return Set.copyOf(found);
    }

    /** Reads a title or a note, which may mention a source among other things. */
    static Set<ListedSource> mentioned(String text) {
        return named(UNMISTAKABLE
                .matcher(Fold.fold(text))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.joining(" ")));
    }

    private static @Nullable ListedSource ofWord(String word) {
        SourceKind kind = SourceKind.ofListWord(word);
        if (kind != null) {
            return kind == SourceKind.FM ? BRD : valueOf(kind.name());
        }
        return switch (word) {
            case "iem", "ald" -> IEM;
            case "stu", "studio" -> STU;
            case "dem", "demo", "demos" -> DEM;
            default -> null;
        };
    }
}
