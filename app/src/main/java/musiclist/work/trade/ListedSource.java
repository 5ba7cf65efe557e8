package musiclist.work.trade;

import java.util.EnumSet;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.base.text.Fold;

/** Where a recording was taken from, and the words that traders have for it. */
public enum ListedSource {
    SBD("sbd dsbd sb sdb soundboard board desk mischpult"),
    AUD("aud daud audience fob publikum publiek"),
    MTX("mtx matrix"),
    BRD("brd fm prefm radio broadcast tv webcast dab"),
    IEM("iem ald"),
    STU("stu studio"),
    DEM("dem demo demos");

    private static final Pattern BREAK = Pattern.compile("[^a-z]+");
    private static final Pattern SWITCHED_OFF = Pattern.compile("[a-z]++=0(?!\\d)|\\bno[nt]?[ -](?:an? |the )?[a-z]++");

    /** Radio City and the Matrix are venues. */
    private static final Pattern UNMISTAKABLE =
            Pattern.compile("\\b(?:d?sbd|d?aud|mtx|soundboard)\\b(?!\\.$)|[(\\[](?:audience|matrix|fm|radio|sb)[)\\]]");

    private final String words;

    ListedSource(String words) {
        this.words = " " + words + " ";
    }

    /** Reads a text that is there to name a source, such as "Soundboard > DAT" or "[SRC=AUD] [GEN=1]". */
    public static Set<ListedSource> named(String text) {
        Set<ListedSource> found = EnumSet.noneOf(ListedSource.class);
        String folded = SWITCHED_OFF.matcher(Fold.fold(text)).replaceAll("");
        BREAK.splitAsStream(folded)
                .forEach(word -> Stream.of(values())
                        .filter(source -> source.words.contains(" " + word + " "))
                        .forEach(found::add));
        if (found.contains(MTX) || (found.contains(SBD) && found.contains(AUD))) {
            return Set.of(MTX);
        }
        return Set.copyOf(found);
    }

    /** Reads a title or a note, which may mention a source among other things. */
    public static Set<ListedSource> mentioned(String text) {
        return named(UNMISTAKABLE
                .matcher(Fold.fold(text))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.joining(" ")));
    }
}
