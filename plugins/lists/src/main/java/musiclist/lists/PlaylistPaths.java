package musiclist.lists;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import musiclist.api.Album;
import musiclist.api.Track;
import org.jspecify.annotations.Nullable;

/**
 * Writes a track's path as a line of a playlist.
 *
 * @param folder where relative paths start, or null for absolute ones
 * @param realFolder that folder without links, since {@code ..} leads up from there
 */
record PlaylistPaths(@Nullable Path folder, @Nullable Path realFolder) {
    /** Control characters, line breaks, the replacement for invalid UTF-8, and a last space, which players trim. */
    private static final Pattern UNFIT = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{FFFD}]|\\s\\z");

    /** What a player would take for a comment or an address, or would trim. */
    private static final Pattern MISLEADING_START = Pattern.compile("[#\\s]|[^/]*:");

    static PlaylistPaths from(@Nullable Path folder) throws IOException {
        return new PlaylistPaths(folder, folder == null ? null : folder.toRealPath());
    }

    /** A track without its file, as in a trade list, gets its path below the root, if a line can hold that. */
    Optional<String> of(Album album, Track track) {
        Path file = track.file();
        if (file == null) {
            String below = album.owner().key() + (album.key().equals(".") ? "" : "/" + album.key()) + "/" + track.key();
            return UNFIT.matcher(below).find() ? Optional.empty() : Optional.of(relative(below));
        }
        Path path = shortened(file);
        if (UNFIT.matcher(path.toString()).find()) {
            return Optional.of(file.toUri().toASCIIString());
        }
        // The path of a disk that was scanned on another kind of system stays whole, though it is not absolute here.
        return Optional.of(
                path.equals(file) ? path.toString() : relative(path.toString().replace(File.separatorChar, '/')));
    }

    private Path shortened(Path file) {
        if (folder == null || realFolder == null || !Objects.equals(realFolder.getRoot(), file.getRoot())) {
            return file;
        }
        return (file.startsWith(folder) ? folder : realFolder).relativize(file);
    }

    private static String relative(String path) {
        return MISLEADING_START.matcher(path).lookingAt() ? "./" + path : path;
    }
}
