package musiclist.trade;

import java.util.List;
import java.util.regex.Pattern;
import musiclist.text.Fold;

/** Names as two people's lists can agree on them: blind to case, accents, punctuation and "The". */
final class NameKeys {
    private static final Pattern ARTICLE = Pattern.compile("^the\\s+|[,\\s]\\s*the$|\\(the\\)$");
    private static final Pattern AND = Pattern.compile("&|(?<=\\s)\\+(?=\\s)");
    private static final Pattern NOISE = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");

    private NameKeys() {}

    static String of(String name) {
        String folded = Fold.fold(name).strip();
        String bare = AND.matcher(ARTICLE.matcher(folded).replaceFirst("")).replaceAll("and");
        String key = NOISE.matcher(bare).replaceAll("");
        return key.isEmpty() ? folded : key;
    }

    /** Adds "Ada Reed" for "Reed, Ada". */
    static List<String> ofArtist(String name) {
        String[] halves = name.split(",", -1);
        return halves.length == 2 ? List.of(of(name), of(halves[1] + " " + halves[0])) : List.of(of(name));
    }
}
