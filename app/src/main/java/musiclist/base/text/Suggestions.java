package musiclist.base.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds what a mistyped word was probably meant to be. */
public final class Suggestions {
    private static final int LONGEST_WORD = 200;

    private Suggestions() {}

    /** Returns the known word a few edits away from the typed one, else the shortest that it starts or ends. */
    public static Optional<String> closest(String typed, Collection<String> known) {
        if (typed.isEmpty() || typed.length() > LONGEST_WORD) {
            return Optional.empty();
        }
        String word = typed.toLowerCase(Locale.ROOT);
        int allowed = word.length() <= 4 ? 1 : word.length() <= 12 ? 2 : 3;
        String best = null;
        int bestCost = Integer.MAX_VALUE;
        for (String candidate : known) {
            int cost = cost(word, candidate.toLowerCase(Locale.ROOT), allowed);
            if (cost < bestCost) {
                best = candidate;
                bestCost = cost;
            }
        }
        return Optional.ofNullable(best);
    }

    private static int cost(String word, String candidate, int allowed) {
        if (Math.abs(word.length() - candidate.length()) <= allowed) {
            int edits = edits(word, candidate);
            if (edits <= allowed && edits < word.length()) {
                return edits;
            }
        }
        boolean part = word.length() >= 3 && (candidate.startsWith(word) || candidate.endsWith(word));
        return part ? allowed + candidate.length() : Integer.MAX_VALUE;
    }

    /** The edit distance, in which two swapped neighbours count as one edit. */
    private static int edits(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replaced = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replaced, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
