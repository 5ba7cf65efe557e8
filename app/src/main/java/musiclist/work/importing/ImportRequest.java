package musiclist.work.importing;

import java.nio.file.Path;
import java.util.List;
import musiclist.catalog.Disk;
import org.jspecify.annotations.Nullable;

/**
 * What to import, and how.
 *
 * @param paths the folders, archives and audio files, as absolute paths
 * @param artist whom all of it is by, or null if each show is to say so itself
 */
public record ImportRequest(
        List<Path> paths,
        Disk disk,
        boolean move,
        boolean tidy,
        @Nullable String artist) {}
