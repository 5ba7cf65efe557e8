package musiclist.catalog;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import musiclist.base.text.FileNames;

/** Tells which disks are online, by looking for their sample paths. Each path is looked at once. */
public final class DiskPresence {
    private static final int SAMPLE_PATHS = 16;

    private final Collection<Disk> disks;
    private final Map<String, Long> mounted = new HashMap<>();

    public DiskPresence(Collection<Disk> disks) {
        this.disks = disks;
    }

    /** Picks sample paths evenly from a disk's folders or files. */
    public static List<String> samplePaths(List<String> folders) {
        int count = Math.min(SAMPLE_PATHS, folders.size());
        List<String> picked = new ArrayList<>(count);
        for (int at = 0; at < count; at++) {
            picked.add(folders.get((int) ((long) at * folders.size() / count)));
        }
        return picked;
    }

    /** Checks a disk without the cached answers. Takes all known disks, since another may have taken its place. */
    public static boolean isThereNow(Disk disk, Collection<Disk> known) {
        return new DiskPresence(known).online(disk) && canBeListed(disk.root());
    }

    /** The system may still remember the names on a disk that was pulled out without being unmounted. */
    private static boolean canBeListed(Path root) {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(root)) {
            boolean unused = entries.iterator().hasNext();
            return true;
        } catch (AccessDeniedException e) {
            return true;
        } catch (IOException | DirectoryIteratorException e) {
            return false;
        }
    }

    public synchronized boolean online(Disk disk) {
        return mounted.computeIfAbsent(disk.path(), this::diskAt) == disk.id();
    }

    /**
     * Returns the disk with the largest share of its sample paths present, at least half. In a tie, the last scanned.
     */
    private long diskAt(String path) {
        Disk best = null;
        double bestShare = 0.5;
        for (Disk disk : disks) {
            double share = disk.path().equals(path) && !disk.isForeign() && !onAnotherVolume(disk)
                    ? share(disk, hasRival(disk))
                    : 0;
            if (share > bestShare || (share == bestShare && (best == null || disk.scanned() >= best.scanned()))) {
                best = disk;
                bestShare = share;
            }
        }
        return best == null ? -1 : best.id();
    }

    /** Asks the file system only where a serial number can tell disks at this path apart. */
    private boolean onAnotherVolume(Disk disk) {
        for (Disk other : disks) {
            if (other.path().equals(disk.path()) && other.volume().hasSerialNumber()) {
                return Volume.of(disk.root()).differsFrom(disk.volume());
            }
        }
        return false;
    }

    /** Returns whether a folder is an online disk's root under another path, as a share with a drive letter is. */
    public boolean isAlsoAt(Disk disk, Path folder) {
        try {
            // Some shares give all their folders the same number, so the contents must agree too.
            return online(disk)
                    && Files.isSameFile(disk.root(), folder)
                    && disk.root().toRealPath().equals(disk.root())
                    && !disk.samplePaths().isEmpty()
                    && disk.samplePaths().stream()
                            .allMatch(sample -> Files.exists(FileNames.resolve(folder, sample))
                                    == Files.exists(FileNames.resolve(disk.root(), sample)));
        } catch (IOException e) {
            return false;
        }
    }

    private boolean hasRival(Disk disk) {
        for (Disk other : disks) {
            if (other.id() != disk.id() && other.path().equals(disk.path())) {
                return true;
            }
        }
        return false;
    }

    /** Unless the exact share is needed it stops at half, since each path costs a share or a spinning disk a wait. */
    private static double share(Disk disk, boolean exact) {
        // A server that is switched off makes each question wait, so it is asked only one.
        if (!Files.isDirectory(disk.root())) {
            return 0;
        }
        if (disk.samplePaths().isEmpty()) {
            return 0.5;
        }
        int present = 0;
        for (String sample : disk.samplePaths()) {
            present += Files.exists(FileNames.pathOf(disk.pathOf(sample))) ? 1 : 0;
            if (!exact && present * 2 >= disk.samplePaths().size()) {
                break;
            }
        }
        return (double) present / disk.samplePaths().size();
    }
}
