package musiclist.search.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Songs that follow each other, as in {@code scarlet > fire}: each is in the next track, or later in the same title. */
public record Segue(List<Phrase> songs) implements Query {
    private static final String MARK = "-*>+|→";

    /** Returns null unless the text names two songs or more. */
    static @Nullable Segue of(String text) {
        if (text.indexOf('>') < 0 && text.indexOf('→') < 0) {
            return null;
        }
        List<Phrase> songs = new ArrayList<>();
        for (String song : text.split(MARK, -1)) {
            if (!song.isBlank()) {
                songs.add(new Phrase(song.strip()));
            }
        }
        return songs.size() < 2 ? null : new Segue(songs);
    }

    static boolean isMark(String text) {
        return text.equals(">") || text.equals("->") || text.equals("→");
    }

    /** Returns a title without the marks at its ends. */
    public static String withoutMarks(String title) {
        return title.replaceAll("^(?:\\s*+(?:" + MARK + "))++|(?<![-\\s>→])(?:\\s*+(?:" + MARK + "))++\\s*$", "")
                .strip();
    }

    @Override
    public boolean matches(Subject subject) {
        return subject.hasSegue(this);
    }

    /** Returns the indexes of the tracks that take part in it, given an album's folded titles with one on each line. */
    public BitSet tracksIn(String foldedTitles) {
        BitSet tracks = new BitSet();
        for (Phrase song : songs) {
            if (!song.isIn(foldedTitles)) {
                return tracks;
            }
        }
        String[] titles = foldedTitles.split("\n", -1);
        for (int first = 0; first < titles.length; first++) {
            tracks.set(
                    first,
                    first + length(Arrays.copyOfRange(titles, first, Math.min(titles.length, first + songs.size()))));
        }
        return tracks;
    }

    /** Returns over how many of these titles the songs run if they start in the first, or 0 if they do not. */
    private int length(String[] titles) {
        // For each title, where in it the songs so far can end at the earliest, or -1.
        int[] ends = new int[titles.length];
        Arrays.fill(ends, -1);
        ends[0] = songs.get(0).end(titles[0], 0);
        for (Phrase song : songs.subList(1, songs.size())) {
            for (int at = titles.length - 1; at >= 0; at--) {
                int from = at > 0 && ends[at - 1] >= 0 ? 0 : ends[at];
                ends[at] = from < 0 ? -1 : song.end(titles[at], from);
            }
        }
        int length = titles.length;
        while (length > 0 && ends[length - 1] < 0) {
            length--;
        }
        return length;
    }
}
