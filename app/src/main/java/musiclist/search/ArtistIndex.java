package musiclist.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import musiclist.album.ini.Ini;
import musiclist.album.naming.AlbumName;
import musiclist.album.naming.ArtistName;
import musiclist.album.resolve.ArtistHeadings;
import musiclist.album.resolve.ArtistResolver;
import musiclist.album.resolve.Layer;
import musiclist.album.resolve.LayeredValue;
import musiclist.api.Artist;
import musiclist.base.text.FileNames;
import musiclist.base.text.Fold;
import musiclist.base.text.NaturalOrder;
import musiclist.catalog.ArtistFolder;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Snapshot;

/** The artists as lists show them: equal ones as one, with their see-also entries resolved to keys. */
public final class ArtistIndex {
    private final Map<String, Artist> byKey;
    private final Map<String, String> sortNames = new HashMap<>();
    private final Map<String, String> taggedNames = new HashMap<>();
    private final Map<String, Artist> resolved = new HashMap<>();
    private final Map<String, String> keysByFoldedName = new HashMap<>();

    ArtistIndex(Snapshot catalog) {
        List<Artist> artists = new ArrayList<>();
        for (ArtistFolder folder : catalog.artists()) {
            artists.add(folder.artist());
        }
        Set<String> withoutFolder = new HashSet<>();
        List<CatalogAlbum> withSortName = new ArrayList<>();
        catalog.albums().forEach(album -> {
            if (!album.hasArtistFolder() && withoutFolder.add(album.artistKey())) {
                artists.add(ArtistResolver.withoutFolder(album.artistKey()));
            }
            if (album.artistKey().indexOf('_') >= 0 && !AlbumName.isStandard(album.key())) {
                taggedNames.putIfAbsent(album.artistKey(), album.summary().artist());
            }
            if (album.summary().artistSort() != null) {
                withSortName.add(album);
            }
        });
        byKey = ArtistHeadings.byKey(artists);
        for (CatalogAlbum album : withSortName) {
            Artist artist = byKey.get(album.artistKey());
            if (artist != null) {
                sortNames.putIfAbsent(
                        artist.key(), requireNonNull(album.summary().artistSort()));
            }
        }
    }

    /** Takes the key of any of the artist's folders. */
    public synchronized Artist get(String key) {
        Artist known = resolved.get(key);
        if (known == null) {
            Artist artist = byKey.get(key);
            known = artist == null ? ArtistResolver.resolve(key, Ini.EMPTY) : complete(artist);
            resolved.put(key, known);
        }
        return known;
    }

    private Artist complete(Artist artist) {
        Set<String> seeAlso = new LinkedHashSet<>();
        for (String entry : artist.seeAlso()) {
            keyOf(entry).ifPresent(seeAlso::add);
        }
        return new Artist(
                artist.key(),
                artist.altKey(),
                ArtistName.unescaped(artist.name(), taggedNames.get(artist.key())),
                artist.country(),
                artist.notes(),
                List.copyOf(seeAlso),
                artist.sortName() != null ? artist.sortName() : sortNames.get(artist.key()));
    }

    /** Returns an artist's name with where it came from. */
    public LayeredValue<String> explainName(Artist artist) {
        LayeredValue<String> name = ArtistResolver.name(byKey.getOrDefault(artist.key(), artist));
        return name.value().equals(artist.name()) ? name : new LayeredValue<>(artist.name(), Layer.TAG, name);
    }

    public List<Artist> all() {
        return byKey.values().stream()
                .map(Artist::key)
                .distinct()
                .map(this::get)
                .sorted(ArtistIndex::compare)
                .toList();
    }

    /** Orders artists by their sort names, and those without one by the names of their folders. */
    static int compare(Artist a, Artist b) {
        if (a.key().equals(b.key())) {
            return 0;
        }
        int order = NaturalOrder.compare(orderedAs(a), orderedAs(b));
        return order != 0 ? order : NaturalOrder.compare(a.key(), b.key());
    }

    private static String orderedAs(Artist artist) {
        return artist.sortName() != null
                ? artist.sortName()
                : artist.name().equals(ArtistName.VARIOUS) ? artist.name() : artist.key();
    }

    /** Returns the key of the artist that a see-also entry names by key or altKey; exactly, else blind to case and accents. */
    public synchronized Optional<String> keyOf(String entry) {
        Artist exact = byKey.get(entry);
        if (exact != null) {
            return Optional.of(exact.key());
        }
        if (keysByFoldedName.isEmpty()) {
            new TreeMap<>(byKey).forEach((key, artist) -> {
                keysByFoldedName.putIfAbsent(Fold.fold(FileNames.display(key)), artist.key());
                if (artist.altKey() != null) {
                    keysByFoldedName.put(Fold.fold(artist.altKey()), artist.key());
                }
            });
        }
        return Optional.ofNullable(keysByFoldedName.get(Fold.fold(entry)));
    }
}
