package musiclist.base.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import musiclist.base.platform.BusyFiles;

/** Copies a file to a name that is free, so that whatever happens the copy is either absent or whole. */
public final class NewFile {
    private static final int BUFFER = 1 << 18;

    private NewFile() {}

    /**
     * Writes under a temporary name, syncs, reads back and compares, and only then renames. It makes the folders.
     *
     * @param tick called for each piece; it may throw to stop the work
     */
    public static void copy(Path source, Path target, FileTime modified, Runnable tick) throws IOException {
        Path temporary = temporaryIn(requireNonNull(target.getParent()));
        try {
            try (InputStream in = Files.newInputStream(source)) {
                Files.createDirectories(target.getParent());
                write(in, AccessRights.createCopyOf(source, temporary), tick);
            }
            if (!same(source, temporary, tick)) {
                throw new IOException(
                        "the copy reads back differently; a disk is failing, or the file was being changed");
            }
            keepTime(temporary, modified);
            // Unlike an atomic move this one refuses to replace, and within a folder it is a rename all the same.
            BusyFiles.move(temporary, target);
            AtomicFile.syncFolderOf(target);
        } finally {
            if (Files.exists(temporary)) {
                BusyFiles.delete(temporary);
            }
        }
    }

    /** Returns whether two files hold the same bytes. */
    public static boolean same(Path one, Path other, Runnable tick) throws IOException {
        if (Files.size(one) != Files.size(other)) {
            return false;
        }
        try (InputStream first = Files.newInputStream(one);
                InputStream second = Files.newInputStream(other)) {
            byte[] these = new byte[BUFFER];
            byte[] those = new byte[BUFFER];
            for (int count = BUFFER; count == BUFFER; ) {
                tick.run();
                count = first.readNBytes(these, 0, BUFFER);
                if (!Arrays.equals(these, 0, count, those, 0, second.readNBytes(those, 0, BUFFER))) {
                    return false;
                }
            }
            return true;
        }
    }

    /** Returns a free name that {@link #sweep} clears once this process is dead. */
    public static Path temporaryIn(Path folder) {
        return Temporaries.own(folder);
    }

    /** Removes the temporary files that killed processes left in a folder. */
    public static void sweep(Path folder) {
        Temporaries.sweep(folder);
    }

    private static void write(InputStream in, FileChannel channel, Runnable tick) throws IOException {
        try (channel) {
            OutputStream out = Channels.newOutputStream(channel);
            byte[] buffer = new byte[BUFFER];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                tick.run();
                out.write(buffer, 0, count);
            }
            channel.force(true);
        }
    }

    /** Sets the time of a file or a folder, where the disk allows it. */
    public static void keepTime(Path file, FileTime modified) {
        try {
            Files.setLastModifiedTime(file, modified);
        } catch (IOException e) {
            // Phones and some shares let nobody set a time, and the copy is good without it.
        }
    }
}
