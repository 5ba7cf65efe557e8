package musiclist.album.resolve;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import musiclist.album.naming.NameKeys;
import musiclist.api.Artist;
import musiclist.base.text.Fold;

/** Merges the artists that are one and the same, across folders and disks, so that a list has one heading for them. */
public final class ArtistHeadings {
    private ArtistHeadings() {}

    /** Returns the heading for each artist's key. Its own key and spelling are those of the first that it was made of. */
    public static Map<String, Artist> byKey(List<Artist> artists) {
        Map<String, Artist> byKey = new LinkedHashMap<>();
        artists.forEach(artist -> byKey.merge(artist.key(), artist, ArtistResolver::merge));
        Map<String, List<Artist>> byName = new LinkedHashMap<>();
        for (Artist artist : byKey.values()) {
            addByName(artist, byName);
        }
        for (List<Artist> equals : byName.values()) {
            if (equals.size() > 1) {
                byCountry(equals).forEach(same -> merge(same, byKey));
            }
        }
        return byKey;
    }

    private static void addByName(Artist artist, Map<String, List<Artist>> byName) {
        List<String> spellings = NameKeys.ofArtist(artist.name());
        String first = spellings.get(0);
        String last = spellings.get(spellings.size() - 1);
        List<Artist> equals = byName.getOrDefault(first, byName.get(last));
        equals = equals != null ? equals : new ArrayList<>(1);
        equals.add(artist);
        byName.putIfAbsent(first, equals);
        byName.putIfAbsent(last, equals);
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
        Artist heading = same.stream().reduce(ArtistResolver::merge).orElseThrow();
        same.forEach(artist -> byKey.put(artist.key(), heading));
    }
}
