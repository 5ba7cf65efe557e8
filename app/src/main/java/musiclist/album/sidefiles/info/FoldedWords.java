package musiclist.album.sidefiles.info;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import musiclist.base.text.Fold;
import musiclist.base.text.Texts;

/** Splits text into the folded words that the tables of this package hold. */
final class FoldedWords {
    private FoldedWords() {}

    /** Returns the runs of letters and digits. */
    static List<String> of(String text) {
        return of(text, "");
    }

    /** As {@link #of(String)}, with each of the given signs as a word of its own. */
    static List<String> of(String text, String signs) {
        String folded = Fold.fold(text);
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= folded.length(); at++) {
            char c = at < folded.length() ? folded.charAt(at) : ' ';
            if (!Character.isLetterOrDigit(c)) {
                if (at > start) {
                    words.add(folded.substring(start, at));
                }
                if (signs.indexOf(c) >= 0) {
                    words.add(String.valueOf(c));
                }
                start = at + 1;
            }
        }
        return words;
    }

    static boolean hasAny(List<String> words, Set<String> table) {
        for (String word : words) {
            if (table.contains(word)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the word at an index, or an empty string outside the list. */
    static String at(List<String> words, int index) {
        return index >= 0 && index < words.size() ? words.get(index) : "";
    }

    /** Returns the text without the given characters at either end. */
    static String trim(String text, String characters) {
        int start = Texts.skip(text, 0, characters);
        return text.substring(start, Math.max(start, Texts.skipBack(text, text.length(), characters)));
    }
}
