package musiclist.scan.walk;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import musiclist.album.ini.IniKind;
import musiclist.album.naming.MediaFileName;
import musiclist.album.resolve.Location;
import musiclist.base.text.FileNames;
import org.jspecify.annotations.Nullable;

/** Finds ini files, ignoring the case of their names. */
public final class IniFiles {
    private IniFiles() {}

    /** Returns the ini file, or where a new one belongs. */
    public static Path in(Path folder, IniKind kind) throws IOException {
        return in(folder, kind.fileName());
    }

    /** Returns the file of that name, or where a new one belongs. */
    public static Path in(Path folder, String name) throws IOException {
        String found = null;
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                found = better(found, FileNames.nameOf(entry), name);
            }
        } catch (DirectoryIteratorException e) {
            throw requireNonNull(e.getCause());
        }
        return FileNames.resolve(folder, found == null ? name : found);
    }

    /** Returns the key of the file of that name, or null. */
    public static @Nullable String among(List<FileEntry> files, String name) {
        String found = null;
        for (FileEntry file : files) {
            found = better(found, file.key(), name);
        }
        return found;
    }

    public static String nameOfAlbumIni(String place, Location.Kind kind) {
        return kind == Location.Kind.FILE ? MediaFileName.iniOf(FileNames.lastName(place)) : IniKind.ALBUM.fileName();
    }

    /** Where two spellings lie side by side, the lower-case one counts. */
    private static @Nullable String better(@Nullable String found, String name, String wanted) {
        return name.equalsIgnoreCase(wanted) && (found == null || name.compareTo(found) > 0) ? name : found;
    }
}
