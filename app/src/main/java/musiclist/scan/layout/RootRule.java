package musiclist.scan.layout;

import musiclist.album.naming.GroupNames;
import musiclist.album.naming.NameKeys;
import musiclist.album.resolve.FilingHints;
import musiclist.album.resolve.Location;

/**
 * A root is an artist's folder only if two thirds of its albums fit that artist and lie directly in it or in folders
 * such as "1977".
 */
final class RootRule {

    private final NamedArtists namedArtists;

    RootRule(NamedArtists namedArtists) {
        this.namedArtists = namedArtists;
    }

    boolean isArtistFolder(FolderNode root) {
        String name = root.name.asArtist().name();
        boolean mayBeArtist = !root.name.isGeneric() && !GroupNames.isDiskName(name) && !root.name.namesAlbum();
        int fitting = fittingAlbums(root, name, mayBeArtist, root.children.size() > 1);
        return fitting > 0 && fitting * 3 >= root.countAlbums() * 2;
    }

    private int fittingAlbums(FolderNode node, String artist, boolean unnamedFit, boolean severalFolders) {
        int fitting = 0;
        for (FoundAlbum file : node.files) {
            fitting += fits(file, FolderNode.nameOf(file), artist, unnamedFit) ? 1 : 0;
        }
        for (FolderNode child : node.children) {
            if (child.own != null && (child.isLeaf() || child.isAlbumFolder())) {
                fitting += fits(child.own, child.name, artist, unnamedFit) ? child.countAlbums() : 0;
            } else if (child.artistIni() == null
                    && (GroupNames.isPeriod(child.name.text)
                            || (severalFolders && GroupNames.sortsAlbums(child.name.text)))) {
                fitting += fittingAlbums(child, artist, unnamedFit, true);
            }
        }
        return fitting;
    }

    private boolean fits(FoundAlbum album, FolderName name, String artist, boolean unnamedFit) {
        NamedArtists.Mention mention = namedArtists.of(album, name).orElse(null);
        if (mention == null) {
            return unnamedFit
                    && (album.kind() != Location.Kind.TOP_FILES
                            || namedArtists.hintsOf(album).contents() == FilingHints.Contents.ONE_ALBUM);
        }
        return unnamedFit ? NameKeys.related(mention.artist(), artist) : NameKeys.same(mention.artist(), artist);
    }
}
