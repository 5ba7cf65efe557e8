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

/** Goes down from the root, applies the rules to each folder, and gives every album its artist's folder and its key. */
final class FolderClassifier {
    private static final String STATED = "the stated layout says so";

    private final @Nullable Layout layout;
    private final NamedArtists namedArtists;
    private final FolderRules rules;
    private final @Nullable OutsideArtists outside;
    private final List<FoundArtist> artists = new ArrayList<>();
    private final Map<String, Classification.AlbumLocation> albums = new LinkedHashMap<>();
    private String rootName = "";

    private FolderClassifier(@Nullable Layout layout, NamedArtists namedArtists, @Nullable OutsideArtists outside) {
        this.outside = outside;
        this.layout = layout;
        this.namedArtists = namedArtists;
        rules = new FolderRules(namedArtists);
    }

    static Classification classify(
            FolderNode root, @Nullable Layout layout, NamedArtists namedArtists, @Nullable OutsideArtists outside) {
        FolderClassifier classifier = new FolderClassifier(layout, namedArtists, outside);
        classifier.visit(root, null, null);
        return new Classification(classifier.artists, classifier.albums);
    }

    /**
     * Visits a folder that lies in no artist's folder.
     *
     * @param outerAlbum the outermost folder around it that is named like an album, from which its key starts
     * @param outerReason why the folder around it is no artist's; null for the root and the folders in it
     */
    private void visit(FolderNode node, @Nullable String outerAlbum, @Nullable String outerReason) {
        FolderRules.Decision decision = decide(node, outerAlbum);
        String place = node.folder.place;
        boolean namesAlbum =
                !decision.isArtist() && (node.isAlbumFolder() || node.name.namesAlbumOfAudio() || holdsOneAlbum(node));
        if (place.isEmpty() && (decision.isArtist() || namesAlbum)) {
            rootName = FileNames.nameOf(node.folder.path);
        }
        if (decision.isArtist()) {
            addArtist(node, decision.reason());
            return;
        }
        String reason = quoted(node) + " is no artist's folder: " + decision.reason();
        if (node.own != null) {
            String key = !namesAlbum && outerAlbum == null
                    ? Location.LOOSE
                    : place.isEmpty() ? rootName : keyOf(place, outerAlbum);
            add(
                    node.own,
                    null,
                    key,
                    outerReason == null || node.own.kind() == Location.Kind.TOP_FILES ? reason : outerReason);
        }
        String inner = outerAlbum != null || !namesAlbum || place.isEmpty() ? outerAlbum : place;
        node.files.forEach(file -> add(file, null, keyOf(file.place(), inner), reason));
        for (FolderNode child : node.children) {
            visit(
                    child,
                    place.isEmpty() && !rootName.isEmpty() ? child.folder.place : inner,
                    place.isEmpty() ? null : reason);
        }
    }

    private FolderRules.Decision decide(FolderNode node, @Nullable String outerAlbum) {
        if (layout != null) {
            return new FolderRules.Decision(node.folder.depth > 0 && node.folder.depth == layout.artistDepth(), STATED);
        }
        if (outerAlbum != null && node.artistIni() == null) {
            return new FolderRules.Decision(false, "it lies in an album's folder");
        }
        FolderRules.Decision decision = rules.decide(node);
        return decision.isArtist() && outside != null && !outside.confirms(node, namedArtists.below(node))
                ? new FolderRules.Decision(false, "nothing shows that its name is an artist's")
                : decision;
    }

    /** A root with nothing but the files of one album is that album, even if they have no tags. */
    private boolean holdsOneAlbum(FolderNode node) {
        if (node.own == null || layout != null) {
            return false;
        }
        FilingHints.Contents contents = namedArtists.hintsOf(node.own).contents();
        if (!node.isLeaf() && (node.folder.depth == 0 || node.name.isGeneric())) {
            return false;
        }
        return contents == FilingHints.Contents.ONE_ALBUM
                || (contents == FilingHints.Contents.UNKNOWN
                        && (node.folder.depth == 0 || outside != null)
                        && !node.name.isGeneric());
    }

    private void addArtist(FolderNode node, String why) {
        String place = node.folder.place;
        artists.add(new FoundArtist(place, place.isEmpty() ? rootName : node.folder.name, node.artistIni()));
        addBelow(node, place, quoted(node) + " is an artist's folder: " + why);
    }

    private void addBelow(FolderNode node, String artistFolder, String reason) {
        int keyStart = artistFolder.isEmpty() ? 0 : artistFolder.length() + 1;
        if (node.own != null) {
            String place = node.own.place();
            add(
                    node.own,
                    artistFolder,
                    place.equals(artistFolder) ? Location.LOOSE : place.substring(keyStart),
                    reason);
        }
        node.files.forEach(file -> add(file, artistFolder, file.place().substring(keyStart), reason));
        for (FolderNode child : node.children) {
            if (layout == null && !child.isLeaf() && child.artistIni() != null) {
                addArtist(child, "it has an artist.ini");
            } else {
                addBelow(child, artistFolder, reason);
            }
        }
    }

    private void add(FoundAlbum album, @Nullable String artistFolder, String key, String reason) {
        Location location = new Location(album.place(), album.kind(), artistFolder, key);
        albums.put(album.place(), new Classification.AlbumLocation(location, rootName, reason));
    }

    private static String keyOf(String place, @Nullable String outerAlbum) {
        return place.substring(
                FileNames.folderOf(requireNonNullElse(outerAlbum, place)).length());
    }

    private static String quoted(FolderNode node) {
        return node.folder.depth == 0 ? "the root" : '"' + node.name.text + '"';
    }
}
