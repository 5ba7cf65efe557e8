package musiclist.work.copy.convert;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import musiclist.base.files.AtomicFile.Content;
import musiclist.base.files.NewFile;
import musiclist.base.platform.BusyFiles;

/** The files of one conversion. They lie in ml's own folder, so that an ffmpeg that outlives ml writes nowhere else. */
final class ConversionFiles implements Closeable {
    private final Path folder;
    private final List<Path> files = new ArrayList<>();

    ConversionFiles(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        NewFile.sweep(folder);
    }

    /** Returns a new file with some content. */
    Path write(Content content) throws IOException {
        Path file = name();
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            content.writeTo(out);
        }
        return file;
    }

    Path name() {
        Path file = NewFile.temporaryIn(folder);
        files.add(file);
        return file;
    }

    /** Gives a file the permissions that all its sources have, which its copy in the destination then takes over. */
    static void takePermissions(Path file, List<Path> sources) throws IOException {
        Set<PosixFilePermission> permissions = EnumSet.allOf(PosixFilePermission.class);
        for (Path source : sources) {
            PosixFileAttributeView from = Files.getFileAttributeView(source, PosixFileAttributeView.class);
            if (from == null) {
                return;
            }
            permissions.retainAll(from.readAttributes().permissions());
        }
        permissions.add(PosixFilePermission.OWNER_READ);
        try {
            Files.setPosixFilePermissions(file, permissions);
        } catch (IOException | UnsupportedOperationException e) {
            // A state folder on a FAT disk has no permissions.
        }
    }

    @Override
    public void close() throws IOException {
        for (Path file : files) {
            BusyFiles.delete(file);
        }
    }
}
