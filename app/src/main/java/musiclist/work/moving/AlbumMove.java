package musiclist.work.moving;

import java.nio.file.Path;
import musiclist.base.text.FileNames;
import musiclist.folder.transfer.AlbumTransfer;

/**
 * One album that moves or whose files are renamed.
 *
 * @param from its folder, or the archive or video that it is
 * @param path the same after the move
 */
public record AlbumMove(Path from, Path path, AlbumTransfer transfer) {
    /** Returns whether the album keeps its path, to the case of each letter. */
    public boolean stays() {
        return FileNames.spelledAlike(from, path);
    }
}
