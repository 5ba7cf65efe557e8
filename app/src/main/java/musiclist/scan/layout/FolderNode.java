package musiclist.scan.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import musiclist.album.ini.IniKind;
import musiclist.album.naming.MediaFileName;
import musiclist.album.resolve.Location;
import musiclist.base.text.FileNames;
import musiclist.scan.walk.Folder;
import musiclist.scan.walk.IniFiles;
import org.jspecify.annotations.Nullable;

/** A folder that is an album, or has albums below it, or may be an artist's. */
final class FolderNode {
    final Folder folder;
    final FolderName name;
    final List<FolderNode> children = new ArrayList<>();

    /** The archives and videos in it that are albums by themselves. */
    final List<FoundAlbum> files = new ArrayList<>();

    /** The album that its own files form. */
    @Nullable
    FoundAlbum own;

    FolderNode(Folder folder, FolderName name) {
        this.folder = folder;
        this.name = name;
    }

    boolean isLeaf() {
        return children.isEmpty() && files.isEmpty();
    }

    /** Returns whether it is an album's folder whatever its files say. */
    boolean isAlbumFolder() {
        return own != null && own.kind() == Location.Kind.FOLDER;
    }

    @Nullable
    String artistIni() {
        return IniFiles.among(folder.others, IniKind.ARTIST.fileName());
    }

    /** Visits its own album and all below it, in the order of their names. */
    void forEachAlbum(BiConsumer<FoundAlbum, FolderName> visitor) {
        if (own != null) {
            visitor.accept(own, name);
        }
        for (FoundAlbum file : files) {
            visitor.accept(file, nameOf(file));
        }
        children.forEach(node -> node.forEachAlbum(visitor));
    }

    int countAlbums() {
        int count = files.size() + (own == null ? 0 : 1);
        for (FolderNode node : children) {
            count += node.countAlbums();
        }
        return count;
    }

    static FolderName nameOf(FoundAlbum file) {
        return new FolderName(requireNonNull(MediaFileName.parse(FileNames.lastName(file.place())))
                .stem());
    }
}
