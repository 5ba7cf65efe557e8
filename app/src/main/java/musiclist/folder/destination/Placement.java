package musiclist.folder.destination;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import musiclist.album.resolve.Location;
import musiclist.base.text.FileNames;
import musiclist.catalog.Disk;
import musiclist.folder.transfer.AlbumTransfer;
import org.jspecify.annotations.Nullable;

/**
 * An album's new place, with all that must change so that it says the same there. All names are raw.
 *
 * @param location where it will lie on the disk
 * @param joins the old keys of its files if they join others in a folder, or null if it has a folder to itself
 * @param renames the new key of each file whose key changes
 * @param edits the ini files, checksum files, cue sheets and playlists to write, by their new paths
 * @param warnings what the user should know before agreeing
 */
public record Placement(
        Disk disk,
        Location location,
        @Nullable List<String> joins,
        Map<String, String> renames,
        List<AlbumTransfer.Edit> edits,
        List<String> warnings) {
    /** Returns the album's new folder, or the new path of the archive or video that it is. */
    public Path path() {
        return FileNames.pathOf(disk.pathOf(location.place()));
    }

    /** Returns the folder that the keys of its files will start from. */
    public Path folder() {
        return FileNames.pathOf(disk.pathOf(location.folder()));
    }
}
