package musiclist.scan.layout;

import musiclist.album.naming.GroupNames;
import musiclist.album.naming.NameKeys;
import musiclist.album.resolve.FilingHints;
import musiclist.album.resolve.Location;

/** A root is an artist's folder only if most albums lie in it as they would in one. */
final class RootRule {

    private final NamedArtists claims;

    RootRule(NamedArtists claims) {
        this.claims = claims;
    }

    boolean isArtistFolder(FolderNode root) {
        String name = root.name.asArtist().name();
        boolean mayBeArtist = !root.name.isGeneric() && !GroupNames.isDiskName(name) && !root.name.namesAlbum();
        int fitting = fittingAlbums(root, name, mayBeArtist, root.branches.size() > 1);
        return fitting > 0 && fitting * 3 >= root.countAlbums() * 2;
    }

    private int fittingAlbums(FolderNode branch, String artist, boolean unnamedFit, boolean severalFolders) {
        int fitting = 0;
        for (FoundAlbum file : branch.files) {
            fitting += fits(file, FolderNode.nameOf(file), artist, unnamedFit) ? 1 : 0;
        }
        for (FolderNode child : branch.branches) {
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
        NamedArtists.Claim claim = claims.of(album, name).orElse(null);
        if (claim == null) {
            return unnamedFit
                    && (album.kind() != Location.Kind.TOP_FILES
                            || claims.cluesOf(album).contents() == FilingHints.Contents.ONE_ALBUM);
        }
        return unnamedFit ? NameKeys.related(claim.artist(), artist) : NameKeys.same(claim.artist(), artist);
    }
}
