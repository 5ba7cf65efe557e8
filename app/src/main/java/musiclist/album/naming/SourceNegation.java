package musiclist.album.naming;

import java.util.Set;
import java.util.regex.Pattern;

/** The ways of saying "not SBD". They differ, since a name has a word or two for it and an info text a sentence. */
public final class SourceNegation {
    private static final Pattern IN_NAME = Pattern.compile("(?i)\\b(?:not?|non|not an?|without|kein)[-\\s_]$");
    private static final Pattern IN_LIST = Pattern.compile("[a-z]++=0(?!\\d)|\\bno[nt]?[ -](?:an? |the )?[a-z]++");
    private static final Set<String> IN_SENTENCE = WordTable.of(
            "not no non never nor t like than unlike almost near nearly instead mislabeled mislabelled if");

    private SourceNegation() {}

    /** Returns whether the word that starts at an index of a name directly follows a negation. */
    static boolean isBefore(String name, int start) {
        return IN_NAME.matcher(name)
                .region(Math.max(0, start - "without ".length()), start)
                .useTransparentBounds(true)
                .find();
    }

    /** Returns whether a folded word of an info text negates a kind that follows it, or only compares with it. */
    public static boolean isWord(String word) {
        return IN_SENTENCE.contains(word);
    }

    /** Returns a folded cell of a list without parts such as "not sbd" and "sbd=0". */
    public static String removeFrom(String cell) {
        return IN_LIST.matcher(cell).replaceAll("");
    }
}
