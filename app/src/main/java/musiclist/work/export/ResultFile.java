package musiclist.work.export;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import musiclist.base.files.AtomicFile;
import musiclist.base.files.RealPaths;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import musiclist.folder.destination.EmptyMountPoint;
import musiclist.search.Library;

/** Writes a file that the command of a plugin has made. */
public final class ResultFile {
    private ResultFile() {}

    /** Creates or replaces the file in one step, with its folder. The message of the exception names the file. */
    public static void write(Path file, byte[] content, Library library) throws IOException {
        try {
            if (Files.isRegularFile(file)
                    && (ListFile.isNamedLikeLibraryFile(file) || ListFile.isNamedLikeLibraryFile(file.toRealPath()))) {
                throw new IOException("an audio, ini, cue or checksum file is never replaced");
            }
            if (Files.isDirectory(file) || !AtomicFile.isStream(file)) {
                makeFolder(RealPaths.of(file), library);
            }
            AtomicFile.write(file, out -> out.write(content));
        } catch (IOException e) {
            throw new IOException(
                    Failure.of("write " + FileNames.display(file), e).getMessage(), e);
        } catch (Failure e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static void makeFolder(Path file, Library library) throws IOException {
        Path folder = requireNonNullElse(file.getParent(), file);
        Path existing = folder;
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            throw new FileSystemException(null, null, FileNames.display(existing) + " is not a folder");
        }
        EmptyMountPoint.refuse(RealPaths.existing(existing), library);
        Files.createDirectories(folder);
    }
}
