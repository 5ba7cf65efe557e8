package musiclist.base.platform;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.CopyOption;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Renames and deletes files. Windows refuses both while another program has the file open, which a virus scanner or a
 * search index does for a moment after each write. So there, a refused attempt is repeated for about a second.
 */
public final class BusyFiles {
    private static final long FIRST_PAUSE_MILLIS = 5;
    private static final long LAST_PAUSE_MILLIS = 640;

    /** Work on a file that changes nothing if it fails. */
    @FunctionalInterface
    public interface Attempt<T> {
        T run() throws IOException;
    }

    private BusyFiles() {}

    public static void move(Path from, Path to, CopyOption... options) throws IOException {
        retry(OperatingSystem.current(), () -> Files.move(from, to, options));
    }

    /** Deletes a file, also a read-only one, or an empty folder. Returns false if it was not there. */
    public static boolean delete(Path path) throws IOException {
        OperatingSystem system = OperatingSystem.current();
        return retry(system, () -> {
            try {
                return Files.deleteIfExists(path);
            } catch (AccessDeniedException e) {
                // Windows deletes no read-only file.
                if (system != OperatingSystem.WINDOWS
                        || Files.isSymbolicLink(path)
                        || !path.toFile().setWritable(true)) {
                    throw e;
                }
                return Files.deleteIfExists(path);
            }
        });
    }

    /** Makes an attempt, and on Windows repeats it while the file may be in use. */
    public static <T> T retry(OperatingSystem system, Attempt<T> attempt) throws IOException {
        for (long pause = FIRST_PAUSE_MILLIS; ; pause *= 2) {
            try {
                return attempt.run();
            } catch (FileSystemException e) {
                if (system != OperatingSystem.WINDOWS || !mayBeInUse(e)) {
                    throw e;
                }
                if (pause > LAST_PAUSE_MILLIS) {
                    throw explained(e);
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
            }
        }
    }

    /** Java has no class for a sharing violation, and its text is in the user's language. */
    private static boolean mayBeInUse(FileSystemException refusal) {
        return refusal instanceof AccessDeniedException || refusal.getClass() == FileSystemException.class;
    }

    /** Windows also says "access denied" of a file that is open, and of the folder around it. */
    private static FileSystemException explained(FileSystemException refusal) {
        if (!(refusal instanceof AccessDeniedException)) {
            return refusal;
        }
        FileSystemException explained = new FileSystemException(
                refusal.getFile(), refusal.getOtherFile(), "another program is using it, or permission is denied");
        explained.initCause(refusal);
        return explained;
    }
}
