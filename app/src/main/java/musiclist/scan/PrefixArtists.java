package musiclist.scan;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import musiclist.album.naming.ArtistName;
import musiclist.album.naming.EtreePrefixes;
import musiclist.album.naming.NameKeys;
import musiclist.base.text.Texts;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * The artist of an etree prefix: from ml.ini, else from most other albums that have it, else from the built-in table.
 */
public final class PrefixArtists {
    private final Map<String, String> stated;
    private final Map<String, List<String>> seen = new HashMap<>();
    private final Map<String, Optional<String>> decided = new HashMap<>();

    public PrefixArtists(Map<String, String> stated) {
        this.stated = stated;
    }

    /** Returns the artists of all prefixes that a catalog knows, in the form in which ml.ini states them. */
    static Map<String, String> knownTo(Snapshot catalog) {
        Map<String, String> known = new HashMap<>();
        catalog.disks().forEach(disk -> disk.rules().prefixes().forEach(known::putIfAbsent));
        PrefixArtists counted = new PrefixArtists(Map.copyOf(known));
        catalog.albums().forEach(counted::count);
        for (String prefix : counted.seen.keySet()) {
            counted.decide(prefix).ifPresent(artist -> known.put(prefix.toUpperCase(Locale.ROOT), artist));
        }
        return known;
    }

    public void count(CatalogAlbum album) {
        if (!album.summary().artistGuessed()) {
            count(album.summary().filingHints().prefix(), album.summary().artist());
        }
    }

    /** Takes the prefix and the known artist of one album. */
    public void count(@Nullable String prefix, @Nullable String artist) {
        if (prefix != null && artist != null && !ArtistName.isVarious(artist)) {
            seen.computeIfAbsent(prefix, first -> new ArrayList<>()).add(artist);
        }
    }

    public @Nullable String artistOf(String prefix) {
        return decided.computeIfAbsent(prefix, this::decide).orElse(null);
    }

    private Optional<String> decide(String prefix) {
        return Optional.ofNullable(Texts.line(stated.get(prefix.toUpperCase(Locale.ROOT))))
                .or(() -> majority(seen.getOrDefault(prefix, List.of())))
                .or(() -> Optional.ofNullable(EtreePrefixes.artistOf(prefix)));
    }

    private static Optional<String> majority(List<String> artists) {
        return artists.stream().collect(groupingBy(NameKeys::of)).values().stream()
                .filter(spellings -> spellings.size() * 2 > artists.size())
                .map(spellings -> spellings.get(0))
                .findFirst();
    }
}
