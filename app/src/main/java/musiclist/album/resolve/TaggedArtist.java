package musiclist.album.resolve;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import musiclist.album.naming.ArtistName;
import musiclist.album.naming.NameKeys;
import musiclist.api.Options;
import org.jspecify.annotations.Nullable;

/** The artist of a whole album, from the tags of all its files. */
final class TaggedArtist {
    private static final Pattern GUEST =
            Pattern.compile("(?i)[\\s(\\[]+(?:feat\\.?|featuring|ft\\.|with|w/|vs\\.?)\\s|; ");

    private TaggedArtist() {}

    /** Returns null where the tags name nobody, or leave the album to the artist that the folders name. */
    static @Nullable String of(List<FileTags> files, Supplier<@Nullable String> named) {
        Map<String, Integer> albumArtists = count(files, "ALBUMARTIST");
        Map<String, Integer> artists = count(files, "ARTIST");
        int tagged = total(artists);
        if (!albumArtists.isEmpty() && total(albumArtists) * 2 >= tagged) {
            return commonest(albumArtists).getKey();
        }
        if (artists.size() < 2) {
            return artists.isEmpty() ? null : commonest(artists).getKey();
        }
        Map<String, Integer> leads = withoutGuests(artists);
        if (leads.size() > 1 && files.stream().anyMatch(TaggedArtist::isInCompilation)) {
            return ArtistName.VARIOUS;
        }

        Map.Entry<String, Integer> main = commonest(leads);
        if (main.getValue() * 2 > tagged) {
            return main.getKey();
        }
        String owner = named.get();
        return owner != null && playsOnHalf(owner, artists, tagged) ? null : ArtistName.VARIOUS;
    }

    private static int total(Map<String, Integer> counts) {
        int total = 0;
        for (int count : counts.values()) {
            total += count;
        }
        return total;
    }

    private static boolean isInCompilation(FileTags file) {
        String flag = file.get("COMPILATION");
        return flag != null && Objects.equals(Options.truth(flag), true);
    }

    private static Map<String, Integer> count(List<FileTags> files, String tag) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (FileTags file : files) {
            String value = file.get(tag);
            if (value != null) {
                counts.merge(value, 1, Integer::sum);
            }
        }
        return counts;
    }

    /** "Band feat. Guest" counts for Band. So does "Guest &amp; Band", if Band has a track alone. */
    private static Map<String, Integer> withoutGuests(Map<String, Integer> artists) {
        List<String> shortestFirst = artists.keySet().stream()
                .map(name -> GUEST.split(name, 2)[0])
                .filter(name -> !name.isBlank())
                .distinct()
                .sorted(Comparator.comparingInt(String::length))
                .limit(8)
                .toList();
        Map<String, Integer> leads = new LinkedHashMap<>();
        artists.forEach((name, count) -> {
            String own = GUEST.split(name, 2)[0].isBlank() ? name : GUEST.split(name, 2)[0];
            String lead = shortestFirst.stream()
                    .filter(other -> NameKeys.related(other, own))
                    .findFirst()
                    .orElse(own);
            leads.merge(lead, count, Integer::sum);
        });
        return leads;
    }

    private static boolean playsOnHalf(String owner, Map<String, Integer> artists, int tagged) {
        int played = artists.entrySet().stream()
                .filter(artist -> NameKeys.related(owner, artist.getKey()))
                .mapToInt(Map.Entry::getValue)
                .sum();
        return played * 2 >= tagged;
    }

    /** A tie goes to the first. */
    private static Map.Entry<String, Integer> commonest(Map<String, Integer> counts) {
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue());
    }
}
