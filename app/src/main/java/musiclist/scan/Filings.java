package musiclist.scan;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import musiclist.album.naming.EtreePrefixes;
import musiclist.album.resolve.Filing;
import musiclist.album.resolve.FilingHints;
import musiclist.api.Artist;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Snapshot;
import musiclist.scan.layout.Classification;
import musiclist.scan.layout.FoundAlbum;
import org.jspecify.annotations.Nullable;

/** How each album of one root is filed, given the hints from the albums' files as last read. */
final class Filings {
    private final Classification folders;
    private final Map<String, Artist> artists = new HashMap<>();
    private final Function<FoundAlbum, FilingHints> hints;
    private final RootComparison root;
    private final Snapshot catalog;
    private @Nullable PrefixArtists prefixes;

    /** Also puts the artists' folders into the catalog. */
    Filings(RootComparison root, Function<FoundAlbum, FilingHints> hints, ArtistCataloger cataloger, Snapshot catalog) {
        this.root = root;
        this.hints = hints;
        this.catalog = catalog;
        folders = root.walk.classify(hints, root.root.rules().prefixes());
        cataloger.addAll(folders.artists(), root.workers);
        folders.artists().forEach(found -> artists.put(found.place(), cataloger.add(found)));
    }

    Filing of(FoundAlbum album) {
        Classification.AlbumLocation located = folders.of(album);
        String owner = ownerOf(album);
        String prefix = owner == null ? prefixOf(album) : null;
        String guessed = prefix == null ? null : prefixes().artistOf(prefix);
        return new Filing(
                located.location(),
                owner,
                located.rootName(),
                guessed == null && owner == null ? root.walk.guessArtist(album) : guessed,
                located.reason());
    }

    /** Returns the artists by the places of their folders. */
    Map<String, Artist> artists() {
        return artists;
    }

    @Nullable
    String describeLayout() {
        return folders.describe();
    }

    private @Nullable String ownerOf(FoundAlbum album) {
        String folder = folders.of(album).location().artistFolder();
        return folder == null ? null : requireNonNull(artists.get(folder)).name();
    }

    private @Nullable String prefixOf(FoundAlbum album) {
        String known = hints.apply(album).prefix();
        return known != null ? known : EtreePrefixes.prefixOf(FileNames.lastName(album.place()), "");
    }

    private PrefixArtists prefixes() {
        if (prefixes == null) {
            prefixes = new PrefixArtists(root.root.rules().prefixes());
            for (FoundAlbum album : root.walk.albums()) {
                String owner = ownerOf(album);
                prefixes.count(
                        prefixOf(album),
                        owner != null ? owner : hints.apply(album).artist());
            }
            for (CatalogAlbum album : catalog.albums()) {
                if (root.disk == null || album.disk() != root.disk.id()) {
                    prefixes.count(album);
                }
            }
        }
        return prefixes;
    }
}
