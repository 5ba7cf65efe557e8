package musiclist.folder.transfer;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import musiclist.base.files.Attributes;
import musiclist.base.files.Confined;
import musiclist.base.files.EmptyFolders;
import musiclist.base.files.FileTree;
import musiclist.base.files.FreeSpace;
import musiclist.base.files.MountedFolder;
import musiclist.base.report.Failure;
import musiclist.base.text.Counts;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.catalog.Snapshot;
import musiclist.scan.NewDisk;
import musiclist.search.Library;

/** Refuses transfers that cannot all be made, before any is. */
final class TransferCheck {
    private final Snapshot catalog;
    private final Map<FileStore, Need> needs = new LinkedHashMap<>();

    private record Need(Disk disk, long bytes) {}

    private TransferCheck(Snapshot catalog) {
        this.catalog = catalog;
    }

    static void run(List<PlannedTransfer> all, TransferOrder order, Snapshot catalog) {
        TransferCheck check = new TransferCheck(catalog);
        for (PlannedTransfer planned : all) {
            try {
                check.checkPlaces(planned, order);
                check.addNeed(planned);
            } catch (IOException e) {
                throw new Failure(
                        "cannot put "
                                + FileNames.display(planned.transfer().source().path()) + " into "
                                + FileNames.display(planned.transfer().target()) + ": " + Failure.reason(e)
                                + ". Nothing was changed.",
                        e);
            }
        }
        check.needs.forEach(TransferCheck::requireRoom);
    }

    /** Returns the known disks that transfers change, and refuses if one is offline or no longer as it was planned. */
    static List<Disk> disks(List<AlbumTransfer> transfers, Snapshot catalog) {
        Map<Long, Disk> disks = new LinkedHashMap<>();
        for (AlbumTransfer transfer : transfers) {
            CatalogAlbum album = transfer.album();
            CatalogAlbum now = album == null ? null : catalog.album(album.id());
            if (!isAsPlanned(transfer.disk(), catalog)
                    || (album != null
                            && (now == null
                                    || now.disk() != album.disk()
                                    || !now.place().equals(album.place())
                                    || now.hashes().files() != album.hashes().files()))) {
                throw new Failure("another ml has just changed "
                        + FileNames.display(transfer.source().path()) + " or its disk, so nothing was changed");
            }
            if (transfer.disk().id() != Disk.NEW) {
                disks.put(transfer.disk().id(), catalog.disk(transfer.disk().id()));
            }
            if (album != null) {
                disks.put(album.disk(), catalog.disk(album.disk()));
            }
        }
        new Library(catalog).requireOnline(disks.keySet());
        return List.copyOf(disks.values());
    }

    private static boolean isAsPlanned(Disk disk, Snapshot catalog) {
        return disk.id() == Disk.NEW
                ? disk.equals(NewDisk.in(disk.root(), catalog.disks()))
                : catalog.disks().stream()
                        .anyMatch(
                                known -> known.id() == disk.id() && known.path().equals(disk.path()));
    }

    private void checkPlaces(PlannedTransfer planned, TransferOrder order) throws IOException {
        Path root = planned.transfer().disk().root();
        if (planned.transfer().disk().id() != Disk.NEW
                && !EmptyFolders.hasContent(root)
                && !new MountedFolder(root).mountPoint().equals(root)) {
            throw new IOException(FileNames.display(root)
                    + " is empty, so its disk may not be mounted. If it is, make any folder in it");
        }
        for (Part part : planned.parts()) {
            if (!part.stays()) {
                if (FileTree.exists(part.to()) && !order.isLeft(part.to())) {
                    throw new IOException(FileNames.display(part.to()) + " is in the way");
                }
                Attributes.requireWritable(Confined.require(root, existingAround(part.to())));
            }
        }
        for (Path path : planned.leaves()) {
            Attributes.requireWritable(requireNonNull(path.getParent()));
            for (Disk disk : catalog.disks()) {
                if (disk.root().startsWith(path) && Files.exists(disk.root())) {
                    throw new IOException("that would move the root of the disk \"" + disk.name() + "\"");
                }
            }
        }
    }

    private void addNeed(PlannedTransfer planned) throws IOException {
        AlbumTransfer transfer = planned.transfer();
        FileStore store = Files.getFileStore(existingAround(transfer.target()));
        long bytes = 0;
        if (transfer.source() instanceof TransferSource.Packed packed) {
            bytes = packed.bytes();
        } else if (isCopied(planned, store)) {
            long block = FreeSpace.block(store);
            for (Part part : planned.parts()) {
                for (FileTree.Leaf leaf : FileTree.leaves(part.from()).values()) {
                    bytes += (leaf.size() + block - 1) / block * block;
                }
            }
            bytes += 2 * block; // For the album's folder and the artist's.
        }
        needs.merge(
                store, new Need(transfer.disk(), bytes), (one, other) -> new Need(one.disk, one.bytes + other.bytes));
    }

    private static boolean isCopied(PlannedTransfer planned, FileStore target) throws IOException {
        return !planned.transfer().removesSource()
                || (planned.parts().size() > 1 && !planned.renamesInPlace())
                || !Files.getFileStore(planned.transfer().source().path()).equals(target);
    }

    private static void requireRoom(FileStore store, Need need) {
        long free = FreeSpace.of(store);
        if (need.bytes > free) {
            throw new Failure("too little room on the disk \"" + need.disk.name() + "\": this needs "
                    + Counts.bytes(need.bytes) + ", and " + Counts.bytes(free) + " is free. Nothing was changed.");
        }
    }

    private static Path existingAround(Path path) {
        Path folder = requireNonNull(path.getParent());
        return Files.exists(folder) ? folder : existingAround(folder);
    }
}
