package musiclist.base.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tests for an empty folder, which is what an unmounted disk leaves at its mount point. */
public final class EmptyFolders {
    private EmptyFolders() {}

    public static boolean isEmpty(Path folder) throws IOException {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            return !entries.iterator().hasNext();
        } catch (DirectoryIteratorException e) {
            throw requireNonNull(e.getCause());
        }
    }

    /** Returns false if the folder is empty, gone or cannot be listed. */
    public static boolean hasContent(Path folder) {
        try {
            return !isEmpty(folder);
        } catch (IOException e) {
            return false;
        }
    }
}
