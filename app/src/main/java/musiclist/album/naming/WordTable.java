package musiclist.album.naming;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;

/** Reads the tables of words that parsers keep as text blocks. */
public final class WordTable {
    private WordTable() {}

    /** Returns the entries between blanks. An underscore stands for a blank inside an entry. */
    public static Set<String> of(String table) {
        Set<String> entries = new HashSet<>(table.length() / 4);
        for (StringTokenizer words = new StringTokenizer(table); words.hasMoreTokens(); ) {
            entries.add(words.nextToken().replace('_', ' '));
        }
        return entries;
    }

    /** Returns the last word of each entry of these tables. */
    static Set<String> lastWords(List<Set<String>> tables) {
        Set<String> words = new HashSet<>();
        for (Set<String> table : tables) {
            for (String entry : table) {
                words.add(entry.substring(entry.lastIndexOf(' ') + 1));
            }
        }
        return words;
    }
}
