package musiclist.resolve;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import musiclist.api.Artist;
import musiclist.naming.NameKeys;
import musiclist.text.Fold;

/** Makes one heading of equal artists, across folders and disks. */
public final class ArtistHeadings {
    private ArtistHeadings() {}

    /** Returns the heading for each artist's key. Its own key and spelling are those of the first that it was made of. */
    public static Map<String, Artist> byKey(List<Artist> artists) {
        Map<String, Artist> byKey = new LinkedHashMap<>();
        artists.forEach(artist -> byKey.merge(artist.key(), artist, Artists::merge));
        Map<String, List<Artist>> byName = new LinkedHashMap<>();
        for (Artist artist : byKey.values()) {
            List<String> spellings = NameKeys.ofArtist(artist.name());
            String name =
                    spellings.stream().filter(byName::containsKey).findFirst().orElse(spellings.get(0));
            List<Artist> equals = byName.computeIfAbsent(name, first -> new ArrayList<>(1));
            equals.add(artist);
            spellings.forEach(spelling -> byName.putIfAbsent(spelling, equals));
        }
        for (List<Artist> equals : byName.values()) {
            if (equals.size() > 1) {
                byCountry(equals).forEach(same -> merge(same, byKey));
            }
        }
        return byKey;
    }

    /** "Saga [NL]" and "Saga [CA]" are two bands, and a third "Saga" may be either. */
    private static Collection<List<Artist>> byCountry(List<Artist> equals) {
        Map<String, List<Artist>> countries = new LinkedHashMap<>();
        for (Artist artist : equals) {
            countries
                    .computeIfAbsent(Fold.fold(requireNonNullElse(artist.country(), "")), first -> new ArrayList<>())
                    .add(artist);
        }
        return countries.size() - (countries.containsKey("") ? 1 : 0) > 1 ? countries.values() : List.of(equals);
    }

    private static void merge(List<Artist> same, Map<String, Artist> byKey) {
        Artist heading = same.stream().reduce(Artists::merge).orElseThrow();
        same.forEach(artist -> byKey.put(artist.key(), heading));
    }
}
