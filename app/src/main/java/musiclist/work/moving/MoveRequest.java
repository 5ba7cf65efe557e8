package musiclist.work.moving;

import musiclist.catalog.Disk;
import org.jspecify.annotations.Nullable;

/**
 * What is to change about the chosen albums.
 *
 * @param to the disk that they go to, or null if they stay on theirs
 * @param tidy whether their folders get the standard name
 * @param names the template for their tracks, or null if those keep their names
 */
public record MoveRequest(
        @Nullable Disk to, boolean tidy, @Nullable TrackTemplate names) {}
