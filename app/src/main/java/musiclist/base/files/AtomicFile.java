package musiclist.base.files;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import musiclist.base.platform.BusyFiles;

/** Replaces a file so that, whatever happens, it is either old or new. */
public final class AtomicFile {
    private static final int BUFFER = 1 << 16;

    /** Writes a file's content. It may close the stream, and need not. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /** Replaces a file in ml's own state folder. It starts no process to look for access control lists. */
    public static void writeState(Path target, byte[] content) throws IOException {
        Path real = Confined.realPath(target.toAbsolutePath(), 0);
        write(real, Temporaries.fresh(real), false, out -> out.write(content));
    }

    /** Creates or replaces a file, or the file behind a link. A device or a pipe is simply written to. */
    public static void write(Path target, Content content) throws IOException {
        Path absolute = target.toAbsolutePath();
        if (Files.isDirectory(absolute)) {
            throw new FileSystemException(target.toString(), null, "it is a folder");
        }
        if (isStream(absolute)) {
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(absolute, StandardOpenOption.APPEND), BUFFER)) {
                content.writeTo(out);
            }
            return;
        }
        Path real = Confined.realPath(absolute, 0);
        write(real, Temporaries.fresh(real), true, content);
    }

    /** Takes whether to look for access control lists. */
    public static void write(Path real, Path temporary, boolean lists, Content content) throws IOException {
        write(real, temporary, AccessRights.createFor(real, temporary), lists, content);
    }

    /** As {@link #write}, but where there is no file to replace, the new one stays private. */
    public static void writePrivately(Path real, Path temporary, boolean lists, Content content) throws IOException {
        write(real, temporary, AccessRights.createPrivate(temporary), lists, content);
    }

    private static void write(Path real, Path temporary, FileChannel channel, boolean lists, Content content)
            throws IOException {
        try (PendingFile pending = new PendingFile(temporary)) {
            try (channel) {
                OutputStream out = new Unclosing(channel);
                content.writeTo(out);
                out.flush();
                Attributes.copy(real, temporary, lists);
                channel.force(true);
            }
            pending.moveTo(real);
        }
    }

    /**
     * Creates an empty temporary file with the real one's rights. Scans skip it, and undo or a later write clears it.
     */
    public static Path draftBeside(Path real) throws IOException {
        Temporaries.sweep(requireNonNull(real.getParent()));
        Path draft = Temporaries.ofChange(real);
        AccessRights.createFor(real, draft).close();
        try {
            Attributes.copy(real, draft, true);
        } catch (IOException e) {
            BusyFiles.delete(draft);
            throw e;
        }
        return draft;
    }

    /** Puts a finished file, which may lie on another disk, in the place of the real one. */
    public static void adopt(Path real, Path temporary, Path prepared) throws IOException {
        try (PendingFile pending = new PendingFile(temporary)) {
            // A change's own temporary file already has the access rights of the real file.
            boolean draft = Temporaries.isOfChange(prepared, real);
            if (!draft && Files.exists(real)) {
                AccessRights.set(prepared, "rw-------");
            }
            BusyFiles.move(prepared, temporary);
            try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
                if (!draft) {
                    Attributes.copy(real, temporary, true);
                }
                channel.force(true);
            }
            pending.moveTo(real);
        }
    }

    public static void delete(Path real) throws IOException {
        BusyFiles.delete(real);
        syncFolderOf(real);
    }

    /** Makes a rename or a deletion durable, where the platform can sync a folder. */
    public static void syncFolderOf(Path file) {
        try (FileChannel folder = FileChannel.open(requireNonNull(file.getParent()), StandardOpenOption.READ)) {
            folder.force(true);
        } catch (IOException e) {
            // Windows and some network shares cannot. The file is in place all the same.
        }
    }

    /** Returns whether a path is a pipe or a device. /dev/stdout is one even where it leads to a regular file. */
    public static boolean isStream(Path absolute) throws IOException {
        if (!Files.exists(absolute)) {
            return false;
        }
        Path hop = absolute;
        while (true) {
            Path folder = requireNonNull(hop.getParent()).toRealPath();
            if (folder.endsWith("fd") && (folder.startsWith("/proc") || folder.startsWith("/dev"))) {
                return true;
            }
            if (!Files.isSymbolicLink(hop)) {
                return !Files.isRegularFile(hop);
            }
            hop = folder.resolve(Files.readSymbolicLink(hop));
        }
    }

    /** Removes a temporary file that was not moved into place. */
    private record PendingFile(Path temporary) implements Closeable {
        void moveTo(Path real) throws IOException {
            BusyFiles.move(temporary, real, StandardCopyOption.ATOMIC_MOVE);
            syncFolderOf(real);
        }

        @Override
        public void close() throws IOException {
            BusyFiles.delete(temporary);
        }
    }

    /** Leaves the channel open for the sync. */
    private static final class Unclosing extends BufferedOutputStream {
        Unclosing(FileChannel channel) {
            super(Channels.newOutputStream(channel), BUFFER);
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
