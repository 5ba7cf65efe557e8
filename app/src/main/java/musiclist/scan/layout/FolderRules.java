package musiclist.scan.layout;

import musiclist.album.naming.AlbumName;
import musiclist.album.naming.ArtistInName;
import musiclist.album.naming.ArtistName;
import musiclist.album.naming.GroupNames;
import musiclist.album.naming.NameKeys;
import musiclist.album.resolve.FilingHints;
import musiclist.base.dates.Dates;

/**
 * The rules that decide whether one folder is an artist's, and why. A reason is stored and is part of the album's
 * hashes, so rewording one makes the next scan resolve those albums again.
 */
final class FolderRules {
    private static final int FEWEST_UNPROVEN_ARTISTS = 3;
    private static final int FEWEST_ARTISTS_IN_TAGS = 5;

    /** The reason completes "it is an artist's folder, because …", or the same with "no". */
    record Decision(boolean isArtist, String reason) {}

    private final NamedArtists namedArtists;

    FolderRules(NamedArtists namedArtists) {
        this.namedArtists = namedArtists;
    }

    /** Classifies a folder that lies in no artist's folder. */
    Decision decide(FolderNode node) {
        if (node.artistIni() != null) {
            return artist("it has an artist.ini");
        }
        if (node.isLeaf()) {
            return decideLeaf(node);
        }
        if (node.name.asArtist().name().equals(ArtistName.VARIOUS)) {
            return artist("its name stands for various artists");
        }
        if (node.folder.depth == 0) {
            return new RootRule(namedArtists).isArtistFolder(node)
                    ? artist("albums lie directly in the root, and few name another artist")
                    : other("it is the root");
        }
        if (node.name.isGeneric()) {
            return decideGeneric(node);
        }
        if (hasStandardAlbum(node) && !(Dates.startsLikeYear(node.name.text) && node.name.namesAlbum())) {
            return artist("it holds albums that are named \"date, title\"");
        }
        return decideByAlbums(node);
    }

    private Decision decideLeaf(FolderNode leaf) {
        FoundAlbum own = leaf.own;
        if (own == null) {
            return leaf.folder.depth == 0 ? other("it is the root") : artist("it shows no sign of being anything else");
        }
        if (leaf.isAlbumFolder()) {
            return other("its name or its subfolders are those of an album");
        }
        FilingHints hints = namedArtists.hintsOf(own);
        boolean namedInFiles = hints.artist() != null
                && NameKeys.same(hints.artist(), leaf.name.asArtist().name());
        if (hints.contents() == FilingHints.Contents.ONE_ALBUM) {
            return other("its files are one album");
        }
        if (namedInFiles) {
            return artist("its files name that artist");
        }
        return leaf.folder.depth == 0 || leaf.name.isGeneric()
                ? other("its name is no artist's")
                : artist("it shows no sign of being anything else");
    }

    /** There are bands called Live and Free. */
    private Decision decideGeneric(FolderNode node) {
        String name = node.name.asArtist().name();
        NamedArtists.Mentions below = namedArtists.below(node);
        int naming = below.count(mention -> NameKeys.same(mention.artist(), name));
        if (naming * 2 > below.all().size() || hasCountry(node)) {
            return artist(naming > 0 ? "its albums name that artist" : "its name has a country");
        }
        boolean onlyAlbums = node.children.stream().allMatch(child -> child.isLeaf() || child.isAlbumFolder());
        boolean shows = !hasStandardAlbum(node)
                && node.children.stream().anyMatch(child -> child.name.asAlbum().isShow());
        return below.all().isEmpty() && onlyAlbums && !shows && GroupNames.mayBeBand(name)
                ? artist("it shows no sign of being anything else")
                : other("its name is a word for sorting music");
    }

    private Decision decideByAlbums(FolderNode node) {
        String name = node.name.asArtist().name();
        NamedArtists.Mentions below = namedArtists.below(node);
        if (isIndex(node)) {
            return other("its name is the initial of the artists in it");
        }
        if (isOuterAlbum(node, below)) {
            return other("its name or its files are those of an album");
        }
        if (hasCountry(node)) {
            return artist("its name has a country");
        }
        int related = below.count(mention -> NameKeys.related(mention.artist(), name));
        if (related > 0 && related * 3 >= below.all().size()) {
            return artist("its albums name that artist");
        }
        if (holdsArtists(node)) {
            return other("it holds artists' folders");
        }
        if (below.albums() > 1
                && below.count(mention -> mention.strength() == NamedArtists.Strength.SURE) == below.albums()) {
            return other("the name of each album in it has another artist");
        }
        return namesManyArtists(below)
                ? other("its albums name several other artists")
                : artist("it shows no sign of being anything else");
    }

    private static boolean isIndex(FolderNode node) {
        long indexed = node.children.stream()
                .filter(child -> !child.isLeaf()
                        && !child.isAlbumFolder()
                        && GroupNames.indexes(node.name.text, child.name.text))
                .filter(child -> !child.name.namesAlbum())
                .count();
        return indexed > 0
                && node.children.stream()
                        .allMatch(child -> GroupNames.indexes(node.name.text, child.name.text) || !child.isLeaf());
    }

    /** Returns whether it is a folder such as "Band - Title" or "1977-05-08", with discs or formats as albums in it. */
    private boolean isOuterAlbum(FolderNode node, NamedArtists.Mentions below) {
        String name = node.name.text;
        if (below.count(mention -> NameKeys.same(mention.artist(), name)) > 0) {
            return false;
        }
        ArtistInName split = node.name.split();
        if (node.name.namesAlbum() || node.isAlbumFolder()) {
            return true;
        }
        if (split != null && split.certainty() == ArtistInName.Certainty.LIKELY) {
            return below.count(mention -> NameKeys.same(mention.artist(), split.artist())) * 2 > below.albums();
        }
        FilingHints own = node.own == null ? FilingHints.NONE : namedArtists.hintsOf(node.own);
        String artist = own.artist();
        return own.contents() == FilingHints.Contents.ONE_ALBUM
                && artist != null
                && below.count(mention -> NameKeys.related(mention.artist(), artist)) == below.albums();
    }

    private boolean holdsArtists(FolderNode node) {
        boolean onlyUnsorted = node.own == null
                && node.children.stream()
                        .allMatch(child -> child.own == null
                                && !GroupNames.sortsAlbums(child.name.text)
                                && !child.name.namesAlbum());
        return (onlyUnsorted && node.children.size() >= FEWEST_UNPROVEN_ARTISTS)
                || albumsOfProvenArtists(node) * 3 >= node.countAlbums() * 2;
    }

    private int albumsOfProvenArtists(FolderNode node) {
        int albums = 0;
        for (FolderNode child : node.children) {
            if (!child.isLeaf()) {
                albums += isProvenArtist(child) ? child.countAlbums() : albumsOfProvenArtists(child);
            }
        }
        return albums;
    }

    private boolean isProvenArtist(FolderNode node) {
        String name = node.name.asArtist().name();
        return node.artistIni() != null
                || hasCountry(node)
                || isIndex(node)
                || (GroupNames.isLibrary(name) && !node.children.stream().allMatch(FolderNode::isLeaf))
                || namedArtists.below(node).count(mention -> NameKeys.same(mention.artist(), name)) * 2
                        >= node.countAlbums();
    }

    private static boolean namesManyArtists(NamedArtists.Mentions below) {
        int named = below.artists(NamedArtists.Strength.SURE, NamedArtists.Strength.KNOWN_PREFIX) * 2
                + below.artists(NamedArtists.Strength.NAME);
        int mentioned = below.count(mention -> mention.strength() != NamedArtists.Strength.UNKNOWN_PREFIX);
        return (named >= 4 || below.artists(NamedArtists.Strength.FILES) >= FEWEST_ARTISTS_IN_TAGS)
                && mentioned * 3 >= below.albums() * 2;
    }

    private static boolean hasStandardAlbum(FolderNode node) {
        return node.children.stream().anyMatch(child -> AlbumName.isStandard(child.name.text));
    }

    /** Any word in brackets is shown as the country, but only two letters prove one. */
    static boolean hasCountry(FolderNode node) {
        String country = node.name.asArtist().country();
        return country != null && country.matches("(?!CD|EP|LP|HD|TV)[A-Z]{2}|USA|GER");
    }

    private static Decision artist(String reason) {
        return new Decision(true, reason);
    }

    private static Decision other(String reason) {
        return new Decision(false, reason);
    }
}
