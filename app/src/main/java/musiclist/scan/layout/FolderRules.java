package musiclist.scan.layout;

import musiclist.album.naming.AlbumName;
import musiclist.album.naming.ArtistInName;
import musiclist.album.naming.ArtistName;
import musiclist.album.naming.GroupNames;
import musiclist.album.naming.NameKeys;
import musiclist.album.resolve.FilingHints;
import musiclist.base.dates.Dates;

/** The rules that say whether one folder is an artist's. Each judgement comes with its reason. */
final class FolderRules {
    private static final int FEWEST_UNPROVEN_ARTISTS = 3;
    private static final int FEWEST_ARTISTS_IN_TAGS = 5;

    /** The reason completes "it is an artist's folder, because …", or the same with "no". */
    record Judgement(boolean isArtist, String reason) {}

    private final NamedArtists claims;

    FolderRules(NamedArtists claims) {
        this.claims = claims;
    }

    /** Judges a folder that lies in no artist's folder. */
    Judgement judge(FolderNode branch) {
        if (branch.artistIni() != null) {
            return artist("it has an artist.ini");
        }
        if (branch.isLeaf()) {
            return judgeLeaf(branch);
        }
        if (branch.name.asArtist().name().equals(ArtistName.VARIOUS)) {
            return artist("its name stands for various artists");
        }
        if (branch.folder.depth == 0) {
            return new RootRule(claims).isArtistFolder(branch)
                    ? artist("albums lie directly in the root, and few name another artist")
                    : other("it is the root");
        }
        if (branch.name.isGeneric()) {
            return judgeGeneric(branch);
        }
        if (hasStandardAlbum(branch) && !(Dates.startsLikeYear(branch.name.text) && branch.name.namesAlbum())) {
            return artist("it holds albums that are named \"date, title\"");
        }
        return judgeByAlbums(branch);
    }

    private Judgement judgeLeaf(FolderNode leaf) {
        FoundAlbum own = leaf.own;
        if (own == null) {
            return leaf.folder.depth == 0 ? other("it is the root") : artist("nothing speaks against it");
        }
        if (leaf.isAlbumFolder()) {
            return other("its name or its subfolders are those of an album");
        }
        FilingHints hints = claims.cluesOf(own);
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
                : artist("nothing speaks against it");
    }

    /** There are bands called Live and Free. */
    private Judgement judgeGeneric(FolderNode branch) {
        String name = branch.name.asArtist().name();
        NamedArtists.Claims below = claims.below(branch);
        int naming = below.count(claim -> NameKeys.same(claim.artist(), name));
        if (naming * 2 > below.all().size() || hasCountry(branch)) {
            return artist(naming > 0 ? "its albums name that artist" : "its name has a country");
        }
        boolean onlyAlbums = branch.branches.stream().allMatch(child -> child.isLeaf() || child.isAlbumFolder());
        boolean shows = !hasStandardAlbum(branch)
                && branch.branches.stream()
                        .anyMatch(child -> child.name.asAlbum().isShow());
        return below.all().isEmpty() && onlyAlbums && !shows && GroupNames.mayBeBand(name)
                ? artist("nothing speaks against it")
                : other("its name is a word for sorting music");
    }

    private Judgement judgeByAlbums(FolderNode branch) {
        String name = branch.name.asArtist().name();
        NamedArtists.Claims below = claims.below(branch);
        if (isIndex(branch)) {
            return other("its name is the initial of the artists in it");
        }
        if (isOuterAlbum(branch, below)) {
            return other("its name or its files are those of an album");
        }
        if (hasCountry(branch)) {
            return artist("its name has a country");
        }
        int related = below.count(claim -> NameKeys.related(claim.artist(), name));
        if (related > 0 && related * 3 >= below.all().size()) {
            return artist("its albums name that artist");
        }
        if (holdsArtists(branch)) {
            return other("it holds artists' folders");
        }
        if (below.albums() > 1
                && below.count(claim -> claim.strength() == NamedArtists.Strength.SURE) == below.albums()) {
            return other("the name of each album in it has another artist");
        }
        return namesManyArtists(below)
                ? other("its albums name several other artists")
                : artist("nothing speaks against it");
    }

    private static boolean isIndex(FolderNode branch) {
        long indexed = branch.branches.stream()
                .filter(child -> !child.isLeaf()
                        && !child.isAlbumFolder()
                        && GroupNames.indexes(branch.name.text, child.name.text))
                .filter(child -> !child.name.namesAlbum())
                .count();
        return indexed > 0
                && branch.branches.stream()
                        .allMatch(child -> GroupNames.indexes(branch.name.text, child.name.text) || !child.isLeaf());
    }

    /** Returns whether it is a folder such as "Band - Title" or "1977-05-08", with discs or formats as albums in it. */
    private boolean isOuterAlbum(FolderNode branch, NamedArtists.Claims below) {
        String name = branch.name.text;
        if (below.count(claim -> NameKeys.same(claim.artist(), name)) > 0) {
            return false;
        }
        ArtistInName split = branch.name.split();
        if (branch.name.namesAlbum() || branch.isAlbumFolder()) {
            return true;
        }
        if (split != null && split.certainty() == ArtistInName.Certainty.LIKELY) {
            return below.count(claim -> NameKeys.same(claim.artist(), split.artist())) * 2 > below.albums();
        }
        FilingHints own = branch.own == null ? FilingHints.NONE : claims.cluesOf(branch.own);
        String artist = own.artist();
        return own.contents() == FilingHints.Contents.ONE_ALBUM
                && artist != null
                && below.count(claim -> NameKeys.related(claim.artist(), artist)) == below.albums();
    }

    private boolean holdsArtists(FolderNode branch) {
        boolean onlyUnsorted = branch.own == null
                && branch.branches.stream()
                        .allMatch(child -> child.own == null
                                && !GroupNames.sortsAlbums(child.name.text)
                                && !child.name.namesAlbum());
        return (onlyUnsorted && branch.branches.size() >= FEWEST_UNPROVEN_ARTISTS)
                || albumsOfProvenArtists(branch) * 3 >= branch.countAlbums() * 2;
    }

    private int albumsOfProvenArtists(FolderNode branch) {
        int albums = 0;
        for (FolderNode child : branch.branches) {
            if (!child.isLeaf()) {
                albums += isProvenArtist(child) ? child.countAlbums() : albumsOfProvenArtists(child);
            }
        }
        return albums;
    }

    private boolean isProvenArtist(FolderNode branch) {
        String name = branch.name.asArtist().name();
        return branch.artistIni() != null
                || hasCountry(branch)
                || isIndex(branch)
                || (GroupNames.isLibrary(name) && !branch.branches.stream().allMatch(FolderNode::isLeaf))
                || claims.below(branch).count(claim -> NameKeys.same(claim.artist(), name)) * 2 >= branch.countAlbums();
    }

    private static boolean namesManyArtists(NamedArtists.Claims below) {
        int named = below.artists(NamedArtists.Strength.SURE, NamedArtists.Strength.KNOWN_PREFIX) * 2
                + below.artists(NamedArtists.Strength.NAME);
        int claimed = below.count(claim -> claim.strength() != NamedArtists.Strength.UNKNOWN_PREFIX);
        return (named >= 4 || below.artists(NamedArtists.Strength.FILES) >= FEWEST_ARTISTS_IN_TAGS)
                && claimed * 3 >= below.albums() * 2;
    }

    private static boolean hasStandardAlbum(FolderNode branch) {
        return branch.branches.stream().anyMatch(child -> AlbumName.isStandard(child.name.text));
    }

    /** Any word in brackets is shown as the country, but only two letters prove one. */
    private static boolean hasCountry(FolderNode branch) {
        String country = branch.name.asArtist().country();
        return country != null && country.matches("(?!CD|EP|LP|HD|TV)[A-Z]{2}|USA|GER");
    }

    private static Judgement artist(String reason) {
        return new Judgement(true, reason);
    }

    private static Judgement other(String reason) {
        return new Judgement(false, reason);
    }
}
