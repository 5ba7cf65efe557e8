package musiclist.scan.layout;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import musiclist.album.naming.ArtistInName;
import musiclist.album.naming.ArtistName;
import musiclist.album.naming.EtreePrefixes;
import musiclist.album.naming.GroupNames;
import musiclist.album.naming.NameKeys;
import musiclist.base.text.FileNames;
import org.jspecify.annotations.Nullable;

/**
 * Tells artists in a folder outside the catalog. Such a folder is no sorted collection, so more is needed than in a
 * root to take a name for an artist's, and the catalog's artists help.
 */
public final class OutsideArtists {
    private static final int FOLDERS_ABOVE = 2;

    private final Map<String, String> known = new HashMap<>();
    private final Function<String, @Nullable String> artistOfPrefix;
    private final Path root;
    private final boolean unpacked;

    /**
     * Takes the names of the catalog's artists.
     *
     * @param unpacked whether the root holds the content of an archive, and is named after it
     */
    public OutsideArtists(
            Collection<String> names, Function<String, @Nullable String> artistOfPrefix, Path root, boolean unpacked) {
        for (String name : names) {
            if (!name.equals(ArtistName.UNKNOWN) && (!GroupNames.isGeneric(name) || GroupNames.mayBeBand(name))) {
                NameKeys.ofArtist(name).forEach(key -> known.putIfAbsent(key, name));
            }
        }
        this.artistOfPrefix = artistOfPrefix;
        this.root = root;
        this.unpacked = unpacked;
    }

    /** Returns whether a folder that would be an artist's in a root is one here too. */
    boolean confirms(FolderNode node, NamedArtists.Mentions below) {
        String name = node.name.asArtist().name();
        if (node.artistIni() != null || FolderRules.hasCountry(node) || name.equals(ArtistName.VARIOUS)) {
            return true;
        }
        int naming = below.count(mention -> NameKeys.same(mention.artist(), name));
        if (naming > 0 || (knownAs(name) != null && !GroupNames.isGeneric(name))) {
            return true;
        }
        return node.own == null
                && artistIn(node.name) == null
                && node.children.stream()
                        .noneMatch(child ->
                                !child.isLeaf() && knownAs(child.name.asArtist().name()) != null)
                && !(unpacked && node.folder.depth == 0)
                && !GroupNames.mayBeInbox(name)
                && !Character.isLowerCase(name.codePointAt(0))
                && below.count(mention -> mention.strength() != NamedArtists.Strength.UNKNOWN_PREFIX
                                && !NameKeys.related(mention.artist(), name))
                        == 0;
    }

    /** Returns the catalog's artist whom the name of an album or of a folder around it starts with, or in whose folder the root lies. */
    @Nullable
    String guess(FoundAlbum album) {
        String place = album.place();
        String artist = artistIn(nameOf(place));
        while (artist == null && !place.isEmpty()) {
            place = FileNames.parentOf(place);
            FolderName outer = nameOf(place);
            artist = outer.isGeneric() ? null : artistIn(outer);
        }
        Path above = unpacked ? null : root.getParent();
        for (int level = 0; artist == null && above != null && level < FOLDERS_ABOVE; level++) {
            FolderName outer = new FolderName(FileNames.nameOf(above));
            artist = outer.isGeneric() ? null : knownAs(outer.asArtist().name());
            above = GroupNames.sortsAlbums(outer.text) ? above.getParent() : null;
        }
        return artist;
    }

    private FolderName nameOf(String place) {
        return new FolderName(place.isEmpty() ? FileNames.nameOf(root) : FileNames.lastName(place));
    }

    private @Nullable String artistIn(FolderName name) {
        String prefix = EtreePrefixes.prefixOf(name.text, "");
        if (prefix != null) {
            return artistOfPrefix.apply(prefix);
        }
        ArtistInName split = name.split();
        return knownAs(split != null ? split.artist() : name.asArtist().name());
    }

    private @Nullable String knownAs(String name) {
        return NameKeys.ofArtist(name).stream()
                .map(known::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
