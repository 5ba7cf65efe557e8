package musiclist.scan.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import musiclist.album.ini.IniKind;
import musiclist.album.ini.IniNames;
import musiclist.album.naming.Layout;
import musiclist.album.resolve.FilingHints;
import musiclist.base.report.Problem;
import musiclist.scan.walk.FileEntry;
import musiclist.scan.walk.Folder;
import musiclist.scan.walk.Skip;
import musiclist.scan.walk.Tree;
import org.jspecify.annotations.Nullable;

/**
 * The albums of a root. All paths are raw and below the root.
 */
public final class RootAlbums {
    private final Tree tree;
    private final @Nullable Layout layout;
    private final @Nullable OutsideArtists outside;
    private final FolderNode top;
    private final List<FoundAlbum> albums = new ArrayList<>();
    private final Set<String> unlisted = new HashSet<>();
    private final List<Problem> problems = new ArrayList<>();

    /** Takes the layout that the user has stated, if any. */
    public RootAlbums(Tree tree, @Nullable Layout layout) {
        this(tree, layout, null);
    }

    /** For a folder outside the catalog, of which only the wanted albums are read. */
    public RootAlbums(Tree tree, @Nullable Layout layout, OutsideArtists outside, Predicate<FoundAlbum> wanted) {
        this(tree, layout, outside);
        albums.removeIf(wanted.negate());
    }

    private RootAlbums(Tree tree, @Nullable Layout layout, @Nullable OutsideArtists outside) {
        this.outside = outside;
        this.tree = tree;
        this.layout = layout;
        top = tree.top().failure == null
                ? AlbumFolders.ofRoot(tree.top(), layout)
                : new FolderNode(tree.top(), new FolderName(""));
        top.forEachAlbum((album, name) -> albums.add(album));
        addFailures(tree.top());
    }

    private void addFailures(Folder folder) {
        if (folder.failure != null) {
            unlisted.add(folder.place);
            problems.add(new Problem(
                    folder.place,
                    "cannot be listed: " + folder.failure,
                    "make it readable; until then the catalog keeps what it knew below it"));
        } else {
            folder.sortedFolders().forEach(this::addFailures);
        }
    }

    /** Returns the same folders read by another layout. */
    public RootAlbums under(@Nullable Layout other) {
        return Objects.equals(layout, other) ? this : new RootAlbums(tree, other);
    }

    /** Classifies the folders around the albums, by their names and by the hints from each album's files. */
    public Classification classify(Function<FoundAlbum, FilingHints> hints, Map<String, String> prefixes) {
        return FolderClassifier.classify(top, layout, new NamedArtists(hints, prefixes), outside);
    }

    /** Returns the likely artist of an album outside the catalog. In a root it is always null. */
    public @Nullable String guessArtist(FoundAlbum album) {
        return outside == null ? null : outside.guess(album);
    }

    public List<FoundAlbum> albums() {
        return albums;
    }

    /** Returns the folders directly in the root that are, or may come to be, artists' or albums'. */
    public List<String> topFolders() {
        return top.children.stream().map(node -> node.folder.place).toList();
    }

    /** Returns the paths of the ini files that lie where they belong to no album, artist or root. */
    public List<String> strayInis() {
        Set<String> albumFolders = new HashSet<>();
        albums.forEach(album -> albumFolders.add(album.place()));
        List<String> found = new ArrayList<>();
        addStrayInis(tree.top(), albumFolders, found);
        return found;
    }

    private static void addStrayInis(Folder folder, Set<String> albumFolders, List<String> found) {
        for (FileEntry file : folder.others) {
            IniKind kind = IniNames.kindOf(file.key());
            if (kind != null && !isRead(kind, file.key(), folder, albumFolders.contains(folder.place))) {
                found.add(folder.placeOf(file.key()));
            }
        }
        folder.folders.forEach(inner -> addStrayInis(inner, albumFolders, found));
    }

    private static boolean isRead(IniKind kind, String name, Folder folder, boolean isAlbum) {
        return name.equalsIgnoreCase(kind.fileName())
                && switch (kind) {
                    case ALBUM -> isAlbum;
                    case ARTIST -> !isAlbum;
                    case LIST -> folder.place.isEmpty();
                };
    }

    /** Returns the folders that could not be listed, below which the catalog keeps what it knows. */
    public Set<String> unlisted() {
        return unlisted;
    }

    public List<Problem> problems() {
        return problems;
    }

    public List<Skip> skips() {
        return tree.skips();
    }

    public boolean hasFolder(String place) {
        Folder folder = tree.top();
        for (String name : place.isEmpty() ? new String[0] : place.split("/", -1)) {
            folder = folder.child(name);
            if (folder == null) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether the walk could not tell if a folder is still there. */
    public boolean unseen(String place) {
        for (int end = place.length(); end > 0 && !unlisted.isEmpty(); end = place.lastIndexOf('/', end - 1)) {
            if (unlisted.contains(place.substring(0, end))) {
                return true;
            }
        }
        return unlisted.contains("");
    }
}
