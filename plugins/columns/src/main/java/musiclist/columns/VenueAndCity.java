package musiclist.columns;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import musiclist.api.Album;
import musiclist.api.Fact;

/** Where a show was, worded so that it repeats nothing of the title. */
public final class VenueAndCity {
    /** The facts that stand beside the title. Every other fact is shown with its label. */
    public static final List<Fact> FACTS = List.of(Fact.VENUE, Fact.CITY);

    private static final Pattern IGNORED = Pattern.compile("[\\p{M}'’]|^the ");
    private static final Pattern WORD_GAP = Pattern.compile("[^\\p{L}\\p{N}]+");

    private VenueAndCity() {}

    /** Returns the venue and the city, without those that the title names. */
    public static String beyondTitle(Album album) {
        return String.join(", ", missingFromTitle(album, FACTS));
    }

    /** Returns {@code Old Mill, Delft} for the title "Old Mill", and {@code Farewell – Old Mill, Delft} for another. */
    static String titleWith(Album album, List<Fact> facts) {
        String title = LineText.oneLine(album.title());
        String place = String.join(", ", missingFromTitle(album, facts));
        if (title.isEmpty() || place.isEmpty()) {
            return title + place;
        }
        String venue = name(album.facts().getOrDefault(Fact.VENUE, ""));
        boolean titleIsVenue = !venue.isBlank() && words(title).equals(venue);
        return title + (titleIsVenue ? ", " : " – ") + place;
    }

    private static List<String> missingFromTitle(Album album, List<Fact> facts) {
        if (album.facts().isEmpty()) {
            return List.of();
        }
        List<String> missing = new ArrayList<>();
        String title = words(album.title());
        for (Fact fact : FACTS) {
            String text = CellValue.text(album.facts().get(fact)).text();
            String name = name(text);
            int at = name.isBlank() ? -1 : title.indexOf(name);
            if (at >= 0) {
                // The words of a venue, as in "Delft Arena", do not also count as the city.
                title = title.substring(0, at) + " " + title.substring(at + name.length());
            } else if (!text.isEmpty() && facts.contains(fact)) {
                missing.add(text);
            }
        }
        return missing;
    }

    /** Only the part before a comma counts, because a title often omits or shortens the state or country. */
    private static String name(String fact) {
        return words(fact.split(",", 2)[0]);
    }

    /** Returns the words without case, accents, punctuation or a leading "the", each between spaces. */
    private static String words(String text) {
        String small = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        return WORD_GAP.matcher(" " + IGNORED.matcher(small).replaceAll("") + " ")
                .replaceAll(" ");
    }
}
