package musiclist.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import musiclist.album.resolve.AudioFile;
import musiclist.album.resolve.Layers;
import musiclist.base.files.Confined;
import musiclist.base.files.RealPaths;
import musiclist.base.text.FileNames;
import org.jspecify.annotations.Nullable;

/**
 * Which symbolic links ml follows in an album. An album from someone else may link to any file of the user's, so the
 * rules are stricter the more harm a link can do:
 *
 * <ul>
 *   <li>Reading: anywhere in the root or in the album's folder, which may itself be a link to another disk. A scan
 *       reads info files by the same rule.
 *   <li>Copying: the same, but audio that a scan has read may lie anywhere, and a linked folder counts only if it
 *       holds such audio.
 *   <li>Copying with {@code --trade}: only to the album's own offered files, since any other may be withheld.
 *   <li>Writing: only within the root. {@link Confined} enforces this again at each write and undo.
 * </ul>
 */
public final class LinkRules {
    public static final String NOT_READ = "it is a link that leads out of the root, and is not read";

    private LinkRules() {}

    /** Returns true for a file that cannot be reached, since reading it then gives the better message. */
    public static boolean mayRead(Path root, Path folder, Path file) {
        return !Confined.leadsOut(root, file) || !Confined.leadsOut(folder, file);
    }

    /**
     * Returns why a file must not be copied, or null.
     *
     * @param layers the album, without its withheld files in a trade
     */
    public static @Nullable String whyNotCopy(Path root, Path folder, Path file, Layers layers, boolean trade)
            throws IOException {
        Path real = RealPaths.existing(file);
        if (!real.startsWith(root) && !isMusic(folder, file, real, layers)) {
            return "a link leads out of the root, to " + FileNames.display(real);
        }
        if (trade && !isAlbumsOwn(folder, file, real, layers)) {
            return "a link leads out of the album, to " + FileNames.display(real);
        }
        return null;
    }

    /** Returns why a file that exists must not be changed, or null. */
    public static @Nullable String whyNotWrite(Path root, Path file) throws IOException {
        Path real = RealPaths.existing(file);
        return real.startsWith(RealPaths.existing(root))
                ? null
                : "it leads outside the root, to " + FileNames.display(real);
    }

    private static boolean isMusic(Path folder, Path file, Path real, Layers layers) throws IOException {
        List<String> read = layers.audio().stream()
                .filter(audio -> audio.stream() != null)
                .map(AudioFile::key)
                .toList();
        return read.contains(FileNames.below(folder, file))
                || (!read.isEmpty() && real.startsWith(RealPaths.existing(folder)));
    }

    private static boolean isAlbumsOwn(Path folder, Path file, Path real, Layers layers) throws IOException {
        Path realFolder = RealPaths.existing(folder);
        if (!real.startsWith(realFolder)) {
            return false;
        }
        String key = FileNames.below(realFolder, real);
        return key.equals(FileNames.below(folder, file))
                || layers.sideFiles().contains(key)
                || layers.audio().stream().anyMatch(audio -> audio.key().equals(key));
    }
}
