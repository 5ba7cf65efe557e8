package musiclist.search.query;

import java.util.ArrayList;
import java.util.List;
import musiclist.base.text.Fold;
import musiclist.base.text.Texts;

/**
 * A word or phrase to look for in {@link Fold folded} text. It is found anywhere as it was typed, and from the start of a
 * word also with other punctuation and spacing, with "&amp;" for "and" and with "St" for "Saint". No match spans two lines.
 */
public final class Phrase {
    private final String folded;

    /** Its words in their standard spelling, with one space between them. */
    private final String words;

    /** Whether the last word is complete as it stands, as in "c++", and in "saint", which is not to find "star". */
    private final boolean endsWord;

    /** Whether it is three numbers, whose gaps must be in the text too, so that 5/8/77 does not find 5877. */
    private final boolean needsGaps;

    Phrase(String typed) {
        folded = Fold.fold(typed);
        List<String> parts = standardWords(folded);
        words = String.join(" ", parts);
        needsGaps = parts.size() == 3 && Texts.skip(words, 0, "0123456789 ") == words.length();
        endsWord = !isLetter(folded, folded.length() - 1) || (folded.endsWith("saint") && words.endsWith("st"));
    }

    /** Returns a text that is the same for titles that differ only in what a search ignores. */
    public static String key(String title) {
        String folded = Fold.fold(title);
        String key = String.join("", standardWords(folded));
        return key.isEmpty() ? folded : key;
    }

    public boolean isIn(String foldedText) {
        return foldedText.contains(folded) || looseEnd(foldedText, 0) >= 0;
    }

    /** Returns whether it is in one of the texts, which need not be folded. */
    public boolean isInAny(List<String> texts) {
        for (String text : texts) {
            if (isIn(Fold.fold(text))) {
                return true;
            }
        }
        return false;
    }

    /** Returns where the first match from an index on ends, or -1. */
    int end(String foldedText, int from) {
        int typed = foldedText.indexOf(folded, from);
        int loose = looseEnd(foldedText, from);
        return typed < 0 || (loose >= 0 && loose < typed + folded.length()) ? loose : typed + folded.length();
    }

    private int looseEnd(String text, int from) {
        int end = words.isEmpty() ? -1 : looseEnd(text, from, words.charAt(0));
        return end < 0 && isWordAt(words, 0, "and") ? looseEnd(text, from, '&') : end;
    }

    private int looseEnd(String text, int from, char first) {
        for (int at = text.indexOf(first, from); at >= 0; at = text.indexOf(first, at + 1)) {
            int end = first == '&' || !isLetter(text, at - 1) ? matchAt(text, at) : -1;
            if (end >= 0) {
                return end;
            }
        }
        return -1;
    }

    /** Where only one side has a gap, the match must go on to the end of that word, so that "ate" is not in "a tear". */
    private int matchAt(String text, int start) {
        int at = start;
        boolean gapsDiffer = false;
        for (int own = 0; own < words.length(); ) {
            boolean ownGap = words.charAt(own) == ' ';
            own += ownGap ? 1 : 0;
            boolean isAnd = isWordAt(words, own, "and");
            int next = nextLetter(text, at, isAnd);
            boolean isAmpersand = isAnd && Texts.charAt(text, next) == '&';
            if (ownGap || next > at) {
                gapsDiffer = ownGap != (next > at) && !isAmpersand;
            }
            if (gapsDiffer && needsGaps) {
                return -1;
            } else if (isAmpersand) {
                own += "and".length();
                at = next + 1;
            } else if (isWordAt(words, own, "st") && isWordAt(text, next, "saint")) {
                own += "st".length();
                at = next + "saint".length();
            } else if (Texts.charAt(text, next) == words.charAt(own)) {
                own++;
                at = next + 1;
            } else {
                return -1;
            }
        }
        return (gapsDiffer || endsWord) && isLetter(text, at - 1) && isLetter(text, at) ? -1 : at;
    }

    private static int nextLetter(String text, int from, boolean orAmpersand) {
        int at = from;
        while (at < text.length()
                && !isLetter(text, at)
                && text.charAt(at) != '\n'
                && !(orAmpersand && text.charAt(at) == '&')) {
            at++;
        }
        return at;
    }

    private static List<String> standardWords(String folded) {
        List<String> words = new ArrayList<>();
        for (int at = nextLetter(folded, 0, true); at < folded.length(); ) {
            int end = at + 1;
            while (isLetter(folded, at) && isLetter(folded, end)) {
                end++;
            }
            String word = folded.substring(at, end);
            words.add(word.equals("&") ? "and" : word.equals("saint") ? "st" : word);
            at = nextLetter(folded, end, true);
        }
        return words;
    }

    private static boolean isWordAt(String text, int at, String word) {
        return text.startsWith(word, at) && !isLetter(text, at - 1) && !isLetter(text, at + word.length());
    }

    /** Digits count as letters, and so do the marks that folding keeps and the characters beyond 16 bits. */
    private static boolean isLetter(String text, int at) {
        char c = Texts.charAt(text, at);
        if (c < 0x80) {
            return Texts.isAsciiLetter(c) || Texts.isDigit(c);
        }
        int type = Character.getType(c);
        return Character.isLetterOrDigit(c)
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.SURROGATE;
    }
}
