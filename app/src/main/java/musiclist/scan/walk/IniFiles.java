package musiclist.scan.walk;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import musiclist.ini.IniKind;
import musiclist.text.FileNames;
import org.jspecify.annotations.Nullable;

/** Finds a folder's ini file, whose name is case-blind. */
public final class IniFiles {
    private IniFiles() {}

    /** Returns the ini file, or where a new one belongs. */
    public static Path in(Path folder, IniKind kind) throws IOException {
        String found = null;
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                found = better(found, FileNames.nameOf(entry), kind);
            }
        } catch (DirectoryIteratorException e) {
            throw requireNonNull(e.getCause());
        }
        return folder.resolve(found == null ? kind.fileName() : found);
    }

    /** Returns which of two names is the ini file. Where two spellings lie side by side, the lower-case one counts. */
    public static @Nullable String better(@Nullable String found, String name, IniKind kind) {
        return name.equalsIgnoreCase(kind.fileName()) && (found == null || name.compareTo(found) > 0) ? name : found;
    }
}
