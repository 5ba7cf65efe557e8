package musiclist.folder.destination;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import musiclist.base.files.MountedFolder;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import org.jspecify.annotations.Nullable;

/** Locks the destination for one copy, and stops the copy once the path no longer leads to that folder. */
public final class DestinationGuard implements AutoCloseable {
    private final Path folder;
    private final MountedFolder existing;
    private @Nullable DestinationLock lock;

    /** Takes the folder to fill, and the nearest folder at or above it that exists. */
    DestinationGuard(Path folder, MountedFolder existing) {
        this.folder = folder;
        this.existing = existing;
    }

    /** Makes the folder and locks it, or throws a failure. */
    public void lock() {
        requireThere();
        try {
            Files.createDirectories(folder);
            lock = DestinationLock.acquire(folder);
        } catch (IOException e) {
            requireThereAfter(folder);
            throw Failure.of("copy to " + FileNames.display(folder), e);
        }
        if (lock == null) {
            throw new Failure("another ml is copying to " + FileNames.display(folder)
                    + ". Nothing was copied; copy again when it has ended.");
        }
        if (!existing.isThere()) {
            close();
            existing.removeStrayFolders(folder);
            throw gone();
        }
    }

    /** Throws a failure if the folder was unmounted, removed or replaced. Any thread may call it. */
    public void requireThere() {
        if (!isThere()) {
            throw gone();
        }
    }

    /** Does the same after a write, which may have made its folders just as the disk was unmounted. */
    public void requireThereAfter(Path written) {
        if (!isThere()) {
            existing.removeStrayFolders(written);
            throw gone();
        }
    }

    /** Unlocks the folder, and removes it if this copy made it and it stayed empty. */
    @Override
    public void close() {
        if (lock == null) {
            return;
        }
        boolean there = lock.isThere();
        lock.release();
        lock = null;
        try {
            for (Path made = folder;
                    there && made != null && !made.equals(existing.folder());
                    made = made.getParent()) {
                Files.delete(made);
            }
        } catch (IOException e) {
            // It holds copies.
        }
    }

    private boolean isThere() {
        return lock != null ? lock.isThere() : existing.isThere();
    }

    private Failure gone() {
        return new Failure(FileNames.display(folder) + " was unmounted, removed or replaced, so the copy has stopped."
                + " Mount the disk again, and then copy again to go on.");
    }
}
