package musiclist.library;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import musiclist.api.Artist;
import musiclist.catalog.ArtistFolder;
import musiclist.ini.Ini;
import musiclist.resolve.Artists;
import musiclist.text.FileNames;
import musiclist.text.Fold;
import musiclist.text.NaturalOrder;

/** The artists, one for each folder name on however many disks, with their see-also entries resolved to keys. */
public final class ArtistIndex {
    private final Map<String, Artist> byKey = new HashMap<>();
    private final Map<String, String> keysByFoldedName = new HashMap<>();

    ArtistIndex(List<ArtistFolder> folders) {
        for (ArtistFolder folder : folders) {
            byKey.merge(folder.artist().key(), folder.artist(), Artists::merge);
        }
    }

    public Artist get(String key) {
        Artist artist = byKey.get(key);
        if (artist == null) {
            return Artists.resolve(key, Ini.EMPTY);
        }
        if (artist.seeAlso().isEmpty()) {
            return artist;
        }
        return withSeeAlso(
                artist,
                artist.seeAlso().stream()
                        .map(this::keyOf)
                        .flatMap(Optional::stream)
                        .distinct()
                        .toList());
    }

    public List<Artist> all() {
        return byKey.keySet().stream()
                .sorted(NaturalOrder::compare)
                .map(this::get)
                .toList();
    }

    /** Returns the key of the artist that a see-also entry names by key or altKey; exactly, else blind to case and accents. */
    public synchronized Optional<String> keyOf(String entry) {
        if (byKey.containsKey(entry)) {
            return Optional.of(entry);
        }
        if (keysByFoldedName.isEmpty()) {
            for (Artist artist : new TreeMap<>(byKey).values()) {
                keysByFoldedName.putIfAbsent(Fold.fold(FileNames.display(artist.key())), artist.key());
                if (artist.altKey() != null) {
                    keysByFoldedName.put(Fold.fold(artist.altKey()), artist.key());
                }
            }
        }
        return Optional.ofNullable(keysByFoldedName.get(Fold.fold(entry)));
    }

    public static Artist withSeeAlso(Artist artist, List<String> keys) {
        return new Artist(artist.key(), artist.altKey(), artist.name(), artist.country(), artist.notes(), keys);
    }
}
