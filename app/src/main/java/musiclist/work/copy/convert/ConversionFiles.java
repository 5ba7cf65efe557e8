package musiclist.work.copy.convert;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import musiclist.base.files.NewFile;

/** The files of one conversion. They lie in ml's own folder, so that an ffmpeg that outlives ml writes nowhere else. */
final class ConversionFiles implements Closeable {
    private final Path folder;
    private final List<Path> files = new ArrayList<>();

    ConversionFiles(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        NewFile.sweep(folder);
    }

    Path name() {
        Path file = NewFile.temporaryIn(folder);
        files.add(file);
        return file;
    }

    /** Gives a file the permissions of its source, which its copy in the destination then takes over. */
    static void takePermissions(Path file, Path source) throws IOException {
        PosixFileAttributeView from = Files.getFileAttributeView(source, PosixFileAttributeView.class);
        PosixFileAttributeView to = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        if (from != null && to != null) {
            Set<PosixFilePermission> permissions = EnumSet.of(PosixFilePermission.OWNER_READ);
            permissions.addAll(from.readAttributes().permissions());
            try {
                to.setPermissions(permissions);
            } catch (IOException e) {
                // A state folder on a FAT disk has no permissions.
            }
        }
    }

    @Override
    public void close() throws IOException {
        for (Path file : files) {
            Files.deleteIfExists(file);
        }
    }
}
