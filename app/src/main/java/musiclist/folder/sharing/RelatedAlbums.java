package musiclist.folder.sharing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import musiclist.catalog.AlbumSummary;
import musiclist.catalog.CatalogAlbum;
import musiclist.search.Library;
import org.jspecify.annotations.Nullable;

/** Finds the albums whose marks can withhold an album: those around it, those inside it, and its copies. */
final class RelatedAlbums {
    private static final Pattern NOT_COMPARED = Pattern.compile("(?i)nft|hidden|[^\\p{L}\\p{N}]");

    private final Library library;
    private final NavigableMap<String, List<CatalogAlbum>> byPlace = new TreeMap<>();
    private final Map<String, List<CatalogAlbum>> byCopyName = new HashMap<>();

    RelatedAlbums(Library library) {
        this.library = library;
        for (CatalogAlbum album : library.catalog().albums()) {
            byPlace.computeIfAbsent(album.place(), place -> new ArrayList<>(1)).add(album);
            for (String name : copyNames(album)) {
                byCopyName.computeIfAbsent(name, place -> new ArrayList<>(1)).add(album);
            }
        }
    }

    /** Returns the albums and all that are related to them, each once. */
    List<CatalogAlbum> with(List<CatalogAlbum> albums) {
        Set<Long> ids = new HashSet<>();
        albums.stream()
                .flatMap(album -> Stream.concat(Stream.of(album), inside(album).stream()))
                .flatMap(album -> Stream.concat(Stream.of(album), copies(album).stream()))
                .flatMap(album -> Stream.concat(Stream.of(album), around(album)))
                .forEach(album -> ids.add(album.id()));
        return library.catalog().albums().stream()
                .filter(album -> ids.contains(album.id()))
                .toList();
    }

    @Nullable
    CatalogAlbum at(long disk, String place) {
        return byPlace.getOrDefault(place, List.of()).stream()
                .filter(album -> album.disk() == disk)
                .findFirst()
                .orElse(null);
    }

    List<CatalogAlbum> inside(CatalogAlbum album) {
        String place = album.place();
        // The character after the slash is the digit 0.
        Map<String, List<CatalogAlbum>> below =
                place.isEmpty() ? byPlace.tailMap("", false) : byPlace.subMap(place + "/", place + "0");
        return below.values().stream()
                .flatMap(List::stream)
                .filter(inner -> inner.disk() == album.disk())
                .toList();
    }

    /** Returns the same album on other disks. */
    List<CatalogAlbum> copies(CatalogAlbum album) {
        return copyNames(album).stream()
                .flatMap(name -> byCopyName.getOrDefault(name, List.of()).stream())
                .filter(copy -> copy.disk() != album.disk())
                .toList();
    }

    private Stream<CatalogAlbum> around(CatalogAlbum album) {
        return Stream.concat(Stream.of(""), album.location().outerPlaces().stream())
                .flatMap(place -> Stream.ofNullable(at(album.disk(), place)));
    }

    /**
     * A copy may be in another folder layout, and an album.ini may have filed one of the two under another artist.
     * Where one was renamed, as by adding [NFT], the sizes of its audio files still match.
     */
    private List<String> copyNames(CatalogAlbum album) {
        if (library.catalog().disks().size() < 2) {
            return List.of();
        }
        List<String> names = new ArrayList<>(List.of(album.standardPlace()));
        if (!album.hasArtistFolder() && !album.location().isLoose()) {
            names.add("/" + album.key());
        }
        AlbumSummary summary = album.summary();
        if (summary.bytes() > 0) {
            names.add("//" + album.hashes().sizes() + "/" + summary.date() + "/"
                    + letters(summary.artist() + summary.title()));
        }
        return names;
    }

    private static String letters(String title) {
        return NOT_COMPARED.matcher(title).replaceAll("");
    }
}
