package musiclist.work.trade.theirs.lines;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import musiclist.album.naming.NameKeys;
import musiclist.catalog.AlbumSummary;
import musiclist.catalog.CatalogAlbum;
import musiclist.scan.PrefixArtists;
import musiclist.search.Library;
import org.jspecify.annotations.Nullable;

/** The artists and etree prefixes of the catalog, which tell an artist's name from a venue, a song or a heading. */
public final class KnownArtists {
    private final @Nullable Library library;
    private final Set<String> keys = new HashSet<>();
    private @Nullable PrefixArtists prefixes;

    /** Asks the catalog only when a list needs it. Without one, only the built-in prefixes are known. */
    public KnownArtists(@Nullable Library library) {
        this.library = library;
    }

    public boolean has(String name) {
        load();
        return NameKeys.ofArtist(name).stream().anyMatch(keys::contains);
    }

    /** Returns the artist in the catalog for whom letters such as "GF" stand in etree names, or else the name itself. */
    String spelledOut(String name) {
        String artist = has(name) ? null : ofPrefix(name);
        return artist != null && has(artist) ? artist : name;
    }

    @Nullable
    String ofPrefix(String prefix) {
        return load().artistOf(prefix.toLowerCase(Locale.ROOT));
    }

    private PrefixArtists load() {
        if (prefixes == null) {
            Map<String, String> stated = new HashMap<>();
            prefixes = new PrefixArtists(stated);
            if (library != null) {
                library.catalog()
                        .disks()
                        .forEach(disk -> stated.putAll(disk.rules().prefixes()));
                count(library, prefixes);
            }
        }
        return prefixes;
    }

    private void count(Library catalog, PrefixArtists counted) {
        Set<String> names = new HashSet<>();
        for (CatalogAlbum album : catalog.catalog().albums()) {
            AlbumSummary summary = album.summary();
            names.add(summary.artist());
            names.add(catalog.owner(album).name());
            if (!summary.artistGuessed()) {
                counted.count(summary.filingHints().prefix(), summary.artist());
            }
        }
        names.forEach(name -> keys.addAll(NameKeys.ofArtist(name)));
        keys.remove("");
    }
}
