package musiclist.scan.walk;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A name in a folder, with all that a walk asks the disk about it.
 *
 * @param stat that of a link's target, or null if it cannot be reached
 */
record FolderEntry(String name, Path path, @Nullable Stat stat, boolean linked, boolean audio) {
    /** Throws {@link UncheckedIOException} if the disk fails. Any thread may call it while the folder is open. */
    static FolderEntry examine(DirectoryStream<Path> folder, String name, Path path, AudioNames names) {
        Stat stat;
        try {
            stat = Stat.ofEntry(folder, path);
        } catch (NoSuchFileException e) {
            return new FolderEntry(name, path, null, false, names.isAudio(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        boolean linked = stat.kind() == Stat.Kind.LINK;
        try {
            stat = linked ? Stat.of(path) : stat;
        } catch (IOException e) {
            return new FolderEntry(name, path, null, true, names.isAudio(name));
        }
        boolean audio = stat.kind() == Stat.Kind.FILE
                ? names.isAudio(name, path)
                : stat.kind() != Stat.Kind.FOLDER && names.isAudio(name);
        return new FolderEntry(name, path, stat, linked, audio);
    }
}
