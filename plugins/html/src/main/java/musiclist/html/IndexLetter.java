package musiclist.html;

import java.text.Collator;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The artists of the index whose sort names start with one letter. */
record IndexLetter(String initial, List<PageArtists.ArtistEntry> entries) {
    /** A shorter index is one group without a heading. */
    private static final int FEWEST_ARTISTS = 25;

    /** The last group, for digits, signs and scripts that have no capitals. */
    private static final String OTHER = "#";

    /** Takes the artists in the order of their sort names. */
    static List<IndexLetter> all(List<PageArtists.ArtistEntry> artists) {
        if (artists.size() < FEWEST_ARTISTS) {
            return List.of(new IndexLetter("", artists));
        }
        Comparator<String> order = Comparator.comparing(OTHER::equals);
        Map<String, List<PageArtists.ArtistEntry>> groups =
                new TreeMap<>(order.thenComparing(Collator.getInstance(Locale.ROOT)));
        for (PageArtists.ArtistEntry artist : artists) {
            groups.computeIfAbsent(initialOf(artist.sortName()), key -> new ArrayList<>())
                    .add(artist);
        }
        return groups.entrySet().stream()
                .map(group -> new IndexLetter(group.getKey(), group.getValue()))
                .toList();
    }

    private static String initialOf(String name) {
        String plain = Normalizer.normalize(name.strip(), Normalizer.Form.NFKD);
        int first = plain.isEmpty() ? ' ' : Character.toUpperCase(plain.codePointAt(0));
        return Character.isUpperCase(first) ? Character.toString(first) : OTHER;
    }
}
