package musiclist.folder.destination;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A locked file in the destination while a copy runs. It keeps a second copy out, and shows that the path still leads
 * to the same folder. The system drops the lock when its holder dies, so a file that is left behind blocks nothing.
 */
final class DestinationLock {
    private static final String NAME = ".ml-copy.lock";

    private final Path file;
    private final FileChannel channel;
    private final @Nullable Object identity;

    private DestinationLock(Path file) throws IOException {
        this.file = file;
        try {
            Files.createFile(file);
        } catch (FileAlreadyExistsException e) {
            // Only the lock shows whether the process that made it still runs.
        }
        identity = identityOf(file);
        channel = FileChannel.open(file, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
    }

    /** Returns null if another copy holds the folder. */
    static @Nullable DestinationLock acquire(Path folder) throws IOException {
        DestinationLock lock = new DestinationLock(folder.resolve(NAME));
        // A run that has just ended may have deleted the file that this one opened.
        if (lock.tryLock() && lock.isThere()) {
            return lock;
        }
        lock.channel.close();
        return null;
    }

    boolean isThere() {
        try {
            return Objects.equals(identityOf(file), identity);
        } catch (IOException e) {
            return false;
        }
    }

    void release() {
        try (channel) {
            if (isThere()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            // The next copy takes the file over and deletes it.
        }
    }

    private boolean tryLock() {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        } catch (IOException e) {
            // Phones and some shares have no locks.
            return true;
        }
    }

    private static @Nullable Object identityOf(Path file) throws IOException {
        return Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
                .fileKey();
    }
}
