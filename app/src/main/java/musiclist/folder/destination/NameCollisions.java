package musiclist.folder.destination;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import musiclist.base.text.FileNames;
import org.jspecify.annotations.Nullable;

/** Finds the names that would be the same on a disk that ignores case and Unicode form. */
public final class NameCollisions {
    private final Map<String, Path> files = new HashMap<>();
    private final Map<String, Path> folders = new HashMap<>();
    private final Map<String, Path> albumFolders = new HashMap<>();

    /** Adds a file. Returns the source of an earlier one that needs the same name for itself or for a folder, or null. */
    public @Nullable Path addFile(String target, Path source) {
        String path = FileNames.identity(target);
        Path earlier = files.putIfAbsent(path, source);
        earlier = earlier != null ? earlier : folders.get(path);
        for (int end = path.indexOf('/'); end >= 0; end = path.indexOf('/', end + 1)) {
            folders.putIfAbsent(path.substring(0, end), source);
            earlier = earlier != null ? earlier : files.get(path.substring(0, end));
        }
        return earlier;
    }

    /** Adds an album's folder. Returns the source of an earlier album in it, which would merge with this one, or null. */
    public @Nullable Path addAlbumFolder(String target, Path source) {
        return albumFolders.putIfAbsent(FileNames.identity(target), source);
    }
}
