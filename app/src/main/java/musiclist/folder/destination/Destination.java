package musiclist.folder.destination;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import musiclist.base.files.FreeSpace;
import musiclist.base.files.MountedFolder;
import musiclist.base.files.NewFile;
import musiclist.base.files.RealPaths;
import musiclist.base.report.Failure;
import musiclist.base.text.Counts;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.search.Library;

/** The folder that files are copied into, which need not exist yet, and the disk that it lies on. */
public final class Destination {

    private final Path folder;
    private final FileStore store;
    private final DestinationGuard guard;
    private final long block;
    private final List<Path> roots;

    /** Throws a failure if the path is not a writable folder, is an empty mount point, or lies in a root. */
    public Destination(Path typed, Library library, List<CatalogAlbum> albums) {
        folder = RealPaths.of(typed);
        Set<Long> read = albums.stream().map(CatalogAlbum::disk).collect(Collectors.toSet());
        // Another root may be filled as a backup, and so may one that lies within a root that is read.
        List<Disk> online =
                library.catalog().disks().stream().filter(library::online).toList();
        boolean backup = online.stream().anyMatch(disk -> disk.root().equals(folder) && !read.contains(disk.id()));
        roots = online.stream()
                .map(Disk::root)
                .filter(root -> !backup || !folder.startsWith(root))
                .toList();
        for (Path root : roots) {
            if (folder.startsWith(root)) {
                throw new Failure("cannot copy to " + shown() + ": it lies within the library "
                        + FileNames.display(root) + ". Choose a folder outside it.");
            }
        }
        Path existing = folder;
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new Failure(
                    "cannot copy to " + shown() + ": " + (existing.equals(folder) ? "it" : FileNames.display(existing))
                            + (Files.isDirectory(existing) ? " is read-only" : " is not a folder"));
        }
        try {
            MountedFolder mounted = new MountedFolder(RealPaths.existing(existing));
            EmptyMountPoint.refuse(mounted.folder(), library);
            guard = new DestinationGuard(folder, mounted);
            store = mounted.store();
            block = FreeSpace.block(store);
        } catch (IOException e) {
            throw Failure.of("copy to " + shown(), e);
        }
    }

    public DestinationGuard guard() {
        return guard;
    }

    private String shown() {
        return FileNames.display(folder);
    }

    public long block() {
        return block;
    }

    /** Returns the real path for a file. Throws if that is outside the destination or inside a root. */
    public Path reach(PlannedFile item) throws IOException {
        Path path = path(item.target());
        Path parent = RealPaths.of(requireNonNull(path.getParent()));
        if (!parent.startsWith(folder)) {
            throw new IOException("a link leads out of the destination, to " + FileNames.display(parent));
        }
        if (roots.stream().anyMatch(parent::startsWith)) {
            throw new IOException("its copy would lie within the library");
        }
        return parent.resolve(path.getFileName());
    }

    public boolean has(PlannedFile item) {
        return Files.exists(path(item.target()), LinkOption.NOFOLLOW_LINKS);
    }

    /** Returns 0 for a file that is not there. */
    public long sizeOf(PlannedFile item) {
        try {
            return Files.size(path(item.target()));
        } catch (IOException e) {
            return 0;
        }
    }

    /** Removes what a killed run left in the folders of these items. */
    public void sweep(List<? extends PlannedFile> items) {
        Set<String> seen = new HashSet<>();
        for (PlannedFile item : items) {
            try {
                if (seen.add(FileNames.folderOf(item.target()))) {
                    NewFile.sweep(requireNonNull(reach(item).getParent()));
                }
            } catch (IOException e) {
                // The item itself fails with this reason.
            }
        }
    }

    /**
     * Returns the room that items take, with a block for each folder, counting only the paths that the predicate
     * accepts.
     */
    public long room(List<? extends PlannedFile> items, Predicate<String> isNew) {
        long blocks = 0;
        for (PlannedFile item : items) {
            String target = item.target();
            blocks += isNew.test(target) ? (item.bytes() + block - 1) / block : 0;
            for (int end = target.indexOf('/'); end >= 0; end = target.indexOf('/', end + 1)) {
                blocks += isNew.test(target.substring(0, end)) ? 1 : 0;
            }
        }
        return blocks * block;
    }

    /** Throws a failure if what is not yet there would not fit. */
    public void requireRoom(List<? extends PlannedFile> items, boolean estimated) {
        Set<String> seen = new HashSet<>();
        long needed = room(items, target -> seen.add(target) && !Files.exists(path(target)));
        long free = FreeSpace.of(store);
        if (needed > free) {
            long there = room(items, new HashSet<String>()::add) - needed;
            long megabytes = (free + there) >> 20;
            throw new Failure("too little room in " + shown() + ": this needs " + (estimated ? "about " : "")
                    + Counts.bytes(needed) + ", and " + Counts.bytes(free) + " is free. Nothing was copied."
                    + (megabytes > 0 ? " --fit " + megabytes + "M picks what fits." : ""));
        }
    }

    /** Ends the whole copy if a write has failed because the disk is full. */
    public void stopIfFull(long bytes, IOException cause) {
        String reason = Failure.reason(cause);
        if (reason.contains("space") || reason.contains("quota") || FreeSpace.of(store) < bytes) {
            throw new Failure(
                    "the disk of " + shown() + " is full. What was copied is whole; make room and copy again to go on.",
                    cause);
        }
    }

    private Path path(String target) {
        return FileNames.resolve(folder, target);
    }
}
