package musiclist.scan.layout;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import musiclist.album.naming.Layout;
import musiclist.album.resolve.FilingHints;
import musiclist.album.resolve.Location;
import musiclist.base.text.FileNames;
import org.jspecify.annotations.Nullable;

/** Goes down from the root, has each folder judged by itself, and gives every album its artist's folder and its key. */
final class FolderClassifier {
    private static final String STATED = "the stated layout says so";

    private final @Nullable Layout layout;
    private final NamedArtists claims;
    private final FolderRules rules;
    private final List<FoundArtist> artists = new ArrayList<>();
    private final Map<String, Classification.Judged> albums = new LinkedHashMap<>();
    private String rootName = "";

    private FolderClassifier(@Nullable Layout layout, NamedArtists claims) {
        this.layout = layout;
        this.claims = claims;
        rules = new FolderRules(claims);
    }

    static Classification classify(FolderNode root, @Nullable Layout layout, NamedArtists claims) {
        FolderClassifier classifier = new FolderClassifier(layout, claims);
        classifier.visit(root, null, null);
        return new Classification(classifier.artists, classifier.albums);
    }

    /**
     * Visits a folder that lies in no artist's folder.
     *
     * @param outerAlbum the outermost folder around it that is named like an album, from which its key starts
     * @param outerReason why the folder around it is no artist's; null for the root and the folders in it
     */
    private void visit(FolderNode branch, @Nullable String outerAlbum, @Nullable String outerReason) {
        FolderRules.Judgement judgement = judge(branch, outerAlbum);
        String place = branch.folder.place;
        boolean namesAlbum = !judgement.isArtist()
                && (branch.isAlbumFolder() || branch.name.namesAlbumOfAudio() || holdsOneAlbum(branch));
        if (place.isEmpty() && (judgement.isArtist() || namesAlbum)) {
            rootName = FileNames.nameOf(branch.folder.path);
        }
        if (judgement.isArtist()) {
            addArtist(branch, judgement.reason());
            return;
        }
        String reason = quoted(branch) + " is no artist's folder: " + judgement.reason();
        if (branch.own != null) {
            String key = !namesAlbum && outerAlbum == null
                    ? Location.LOOSE
                    : place.isEmpty() ? rootName : keyOf(place, outerAlbum);
            add(
                    branch.own,
                    null,
                    key,
                    outerReason == null || branch.own.kind() == Location.Kind.TOP_FILES ? reason : outerReason);
        }
        String inner = outerAlbum != null || !namesAlbum || place.isEmpty() ? outerAlbum : place;
        branch.files.forEach(file -> add(file, null, keyOf(file.place(), inner), reason));
        for (FolderNode child : branch.branches) {
            visit(
                    child,
                    place.isEmpty() && !rootName.isEmpty() ? child.folder.place : inner,
                    place.isEmpty() ? null : reason);
        }
    }

    private FolderRules.Judgement judge(FolderNode branch, @Nullable String outerAlbum) {
        if (layout != null) {
            return new FolderRules.Judgement(
                    branch.folder.depth > 0 && branch.folder.depth == layout.artistDepth(), STATED);
        }
        return outerAlbum != null && branch.artistIni() == null
                ? new FolderRules.Judgement(false, "it lies in an album's folder")
                : rules.judge(branch);
    }

    /** A root with nothing but the files of one album is that album, even if they have no tags. */
    private boolean holdsOneAlbum(FolderNode branch) {
        if (branch.own == null || layout != null) {
            return false;
        }
        FilingHints.Contents contents = claims.cluesOf(branch.own).contents();
        if (!branch.isLeaf() && (branch.folder.depth == 0 || branch.name.isGeneric())) {
            return false;
        }
        return contents == FilingHints.Contents.ONE_ALBUM
                || (contents == FilingHints.Contents.UNKNOWN && branch.folder.depth == 0 && !branch.name.isGeneric());
    }

    private void addArtist(FolderNode branch, String why) {
        String place = branch.folder.place;
        artists.add(new FoundArtist(place, place.isEmpty() ? rootName : branch.folder.name, branch.artistIni()));
        addBelow(branch, place, quoted(branch) + " is an artist's folder: " + why);
    }

    private void addBelow(FolderNode branch, String artistFolder, String reason) {
        int keyStart = artistFolder.isEmpty() ? 0 : artistFolder.length() + 1;
        if (branch.own != null) {
            String place = branch.own.place();
            add(
                    branch.own,
                    artistFolder,
                    place.equals(artistFolder) ? Location.LOOSE : place.substring(keyStart),
                    reason);
        }
        branch.files.forEach(file -> add(file, artistFolder, file.place().substring(keyStart), reason));
        for (FolderNode child : branch.branches) {
            if (layout == null && !child.isLeaf() && child.artistIni() != null) {
                addArtist(child, "it has an artist.ini");
            } else {
                addBelow(child, artistFolder, reason);
            }
        }
    }

    private void add(FoundAlbum album, @Nullable String artistFolder, String key, String reason) {
        Location location = new Location(album.place(), album.kind(), artistFolder, key);
        albums.put(album.place(), new Classification.Judged(location, rootName, reason));
    }

    private static String keyOf(String place, @Nullable String outerAlbum) {
        return place.substring(
                FileNames.folderOf(requireNonNullElse(outerAlbum, place)).length());
    }

    private static String quoted(FolderNode branch) {
        return branch.folder.depth == 0 ? "the root" : '"' + branch.name.text + '"';
    }
}
