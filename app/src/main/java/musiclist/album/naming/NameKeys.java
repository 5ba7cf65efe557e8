package musiclist.album.naming;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import musiclist.base.text.Fold;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** Names in a form that is blind to case, accents, punctuation and "The", so that two spellings can be compared. */
public final class NameKeys {
    private NameKeys() {}

    public static String of(String name) {
        String folded = Fold.fold(name);
        String key = plainKey(folded);
        key = key != null ? key : String.join("", words(name));
        return key.isEmpty() ? folded.strip() : key;
    }

    /** Joins the words in one pass, since this runs for every artist of a table. Returns null if one may need replacing. */
    private static @Nullable String plainKey(String folded) {
        if (folded.contains("the") || folded.indexOf('&') >= 0 || folded.indexOf('+') >= 0) {
            return null;
        }
        char[] letters = folded.toCharArray();
        int length = 0;
        for (char letter : letters) {
            if ((letter >= 'a' && letter <= 'z') || (letter != ' ' && spellsWord(letter))) {
                letters[length++] = letter;
            }
        }
        return new String(letters, 0, length);
    }

    /** Adds "Ada Reed" for "Reed, Ada". */
    public static List<String> ofArtist(String name) {
        int comma = name.indexOf(',');
        return comma < 0 || comma != name.lastIndexOf(',')
                ? List.of(of(name))
                : List.of(of(name), of(name.substring(comma + 1) + " " + name.substring(0, comma)));
    }

    /** Returns whether two names are spellings of one artist's. */
    public static boolean same(String first, String second) {
        return first.equals(second) || !Collections.disjoint(ofArtist(first), ofArtist(second));
    }

    /** Returns whether two names may be of one artist: one is the other, is words of it, or is its initials. */
    public static boolean related(String first, String second) {
        return same(first, second) || isPartOf(words(first), words(second)) || isPartOf(words(second), words(first));
    }

    private static boolean isPartOf(List<String> part, List<String> whole) {
        if (part.isEmpty() || Collections.indexOfSubList(whole, part) >= 0) {
            return !part.isEmpty();
        }
        StringBuilder initials = new StringBuilder();
        whole.stream().filter(word -> !word.equals("and")).forEach(word -> initials.append(word.charAt(0)));
        return initials.length() > 1 && String.join("", part).contentEquals(initials);
    }

    /** Returns the folded words, with "and" for its signs, and without "The" at either end. */
    static List<String> words(String name) {
        String folded = Fold.fold(name);
        List<String> words = new ArrayList<>(4);
        int start = 0;
        for (int at = 0; at <= folded.length(); at++) {
            char c = Texts.charAt(folded, at);
            if (!spellsWord(c)) {
                if (at > start) {
                    words.add(folded.substring(start, at));
                }
                if (c == '&' || (c == '+' && folded.startsWith(" + ", at - 1))) {
                    words.add("and");
                }
                start = at + 1;
            }
        }
        if (words.size() > 1 && words.get(0).equals("the")) {
            words.remove(0);
        } else if (words.size() > 1 && words.get(words.size() - 1).equals("the")) {
            words.remove(words.size() - 1);
        }
        return words;
    }

    private static boolean spellsWord(char c) {
        if (c < 0x80) {
            return Texts.isAsciiLetter(c) || Texts.isDigit(c);
        }
        int type = Character.getType(c);
        return Character.isLetterOrDigit(c)
                || Character.isSurrogate(c)
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK;
    }
}
