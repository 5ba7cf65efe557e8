package musiclist.html;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.text.Collator;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import musiclist.api.Artist;
import musiclist.api.MusicList;

/** The artists of a list, each with an anchor on the page. */
final class PageArtists {
    private static final Pattern MARKS = Pattern.compile("\\p{M}+");
    private static final Pattern WORD_GAP = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern NUMBER = Pattern.compile("[0-9]+");
    private static final int NUMBER_WIDTH = 20;

    private final Map<Artist, ArtistEntry> byArtist = new LinkedHashMap<>();
    private final List<ArtistEntry> sorted;

    record ArtistEntry(
            String id,
            String name,
            String sortName,
            String country,
            List<String> notes,
            List<ArtistLink> seeAlso,
            int albums) {
        boolean annotated() {
            return !notes.isEmpty() || hasSeeAlso();
        }

        boolean hasSeeAlso() {
            return !seeAlso.isEmpty();
        }
    }

    record ArtistLink(String id, String name) {}

    PageArtists(MusicList list, Map<Artist, Integer> albums) {
        Map<Artist, ArtistLink> links = links(list.artists());
        Map<String, ArtistLink> linksByKey = new HashMap<>();
        list.artists().forEach(artist -> linksByKey.put(artist.key(), links.get(artist)));
        for (Artist artist : list.artists()) {
            byArtist.put(
                    artist,
                    new ArtistEntry(
                            requireNonNull(links.get(artist)).id(),
                            artist.name(),
                            requireNonNullElse(artist.sortName(), artist.name()),
                            requireNonNullElse(artist.country(), ""),
                            artist.notes(),
                            artist.seeAlso().stream()
                                    .map(linksByKey::get)
                                    .filter(Objects::nonNull)
                                    .toList(),
                            albums.getOrDefault(artist, 0)));
        }
        sorted = byArtist.values().stream()
                .sorted(Comparator.comparing(entry -> collatable(entry.sortName()), Collator.getInstance(Locale.ROOT)))
                .toList();
    }

    List<ArtistEntry> inListOrder() {
        return List.copyOf(byArtist.values());
    }

    List<ArtistEntry> bySortName() {
        return sorted;
    }

    ArtistEntry of(Artist artist) {
        return requireNonNull(byArtist.get(artist));
    }

    /** As in the list, 63 comes before 199, and "Blue Oars" before "Bluebird". A collator would pass over the space. */
    private static String collatable(String name) {
        return NUMBER.matcher(name.replace(' ', '_'))
                .replaceAll(number ->
                        "0".repeat(Math.max(0, NUMBER_WIDTH - number.group().length())) + number.group());
    }

    /** An anchor is made from the name, which is the same in the next export. The folder's key must not be published. */
    private static Map<Artist, ArtistLink> links(List<Artist> artists) {
        Map<Artist, ArtistLink> links = new HashMap<>();
        Set<String> taken = new HashSet<>();
        for (Artist artist : artists) {
            String plain = MARKS.matcher(Normalizer.normalize(artist.name(), Normalizer.Form.NFKD))
                    .replaceAll("");
            String stem = String.join("-", WORD_GAP.split("artist " + plain.toLowerCase(Locale.ROOT)));
            String id = stem;
            for (int number = 2; !taken.add(id); number++) {
                id = stem + "-" + number;
            }
            links.put(artist, new ArtistLink(id, artist.name()));
        }
        return links;
    }
}
