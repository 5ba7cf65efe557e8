package musiclist.work.moving;

import java.nio.file.Path;
import musiclist.folder.transfer.AlbumTransfer;

/**
 * One album that moves or whose files are renamed.
 *
 * @param from its folder, or the archive or video that it is
 * @param path the same after the move
 */
public record AlbumMove(Path from, Path path, AlbumTransfer transfer) {}
