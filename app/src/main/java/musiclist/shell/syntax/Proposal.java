package musiclist.shell.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What Tab offers in place of the word being typed.
 *
 * @param word the whole word, without quoting
 * @param label the part of it that a list of proposals shows
 */
public record Proposal(String word, String label, @Nullable String description) {
    private static final String OPEN_ENDS = "/\\=:~[,";

    /** Returns whether nothing more belongs to the word, so that a space can follow. */
    public boolean complete() {
        return !word.isEmpty() && OPEN_ENDS.indexOf(word.charAt(word.length() - 1)) < 0;
    }

    /** Keeps the proposals that continue the typed text. Case counts only where that leaves some. */
    public static List<Proposal> continuing(String typed, List<Proposal> all) {
        List<Proposal> exact =
                all.stream().filter(p -> p.word.startsWith(typed)).toList();
        return exact.isEmpty()
                ? all.stream()
                        .filter(p -> p.word.regionMatches(true, 0, typed, 0, typed.length()))
                        .toList()
                : exact;
    }
}
