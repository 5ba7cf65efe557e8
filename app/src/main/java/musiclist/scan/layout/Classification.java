package musiclist.scan.layout;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import musiclist.album.naming.Layout;
import musiclist.album.resolve.Location;
import org.jspecify.annotations.Nullable;

/**
 * What the folders of a root are: the artists' folders, and each album's location.
 *
 * @param albums how each album is filed, by its place
 */
public record Classification(List<FoundArtist> artists, Map<String, AlbumLocation> albums) {
    /**
     * How one album is filed.
     *
     * @param rootName the root's raw name where that names the artist or the album, else empty
     * @param reason why the folders around the album were classified so
     */
    public record AlbumLocation(Location location, String rootName, String reason) {}

    public AlbumLocation of(FoundAlbum album) {
        return requireNonNull(albums.get(album.place()));
    }

    /**
     * Returns the layouts in the notation of {@code list.layout}, commonest first, or null if all is the standard one.
     */
    public @Nullable String describe() {
        if (albums.values().stream().allMatch(album -> isStandard(album.location()))) {
            return null;
        }
        Map<String, Integer> counts = new LinkedHashMap<>();
        albums.values().forEach(album -> counts.merge(layoutOf(album.location()), 1, Integer::sum));
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .map(layout -> layout.getKey() + (counts.size() > 1 ? " (" + layout.getValue() + ")" : ""))
                .collect(Collectors.joining(", "));
    }

    private static boolean isStandard(Location album) {
        String artist = album.artistFolder();
        return artist != null && !artist.isEmpty() && artist.indexOf('/') < 0;
    }

    private static String layoutOf(Location album) {
        String artist = album.artistFolder();
        if (artist != null) {
            return artist.isEmpty() ? "one artist's folder" : new Layout(depth(artist), depth(artist) + 1).text();
        }
        if (album.isLoose()) {
            return "loose tracks";
        }
        return album.place().isEmpty() ? "one album's folder" : new Layout(0, depth(album.place())).text();
    }

    private static int depth(String place) {
        return 1 + (int) place.chars().filter(letter -> letter == '/').count();
    }
}
