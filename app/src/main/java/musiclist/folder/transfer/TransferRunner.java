package musiclist.folder.transfer;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.base.journal.Journal;
import musiclist.base.journal.Moves;
import musiclist.base.report.Failure;
import musiclist.base.report.Monitor;
import musiclist.catalog.Catalog;
import musiclist.catalog.CatalogWriter;
import musiclist.catalog.Snapshot;
import musiclist.folder.DiskCheck;
import musiclist.scan.Scanner;
import musiclist.search.Library;

/** Moves and copies albums under the writer's lock, as one change of the journal, and updates the catalog. */
public final class TransferRunner {
    private final Catalog catalog;
    private final Scanner scanner;
    private final Journal journal;

    public TransferRunner(Catalog catalog, Scanner scanner, Journal journal) {
        this.catalog = catalog;
        this.scanner = scanner;
        this.journal = journal;
    }

    /** Throws a failure if the last change left an album partly moved. It waits for one that is still running. */
    public void requireFinished(Monitor monitor) {
        if (journal.halfMade().isPresent()) {
            CatalogWriter lock = catalog.write("move", monitor);
            try (lock) {
                refuseHalfMade();
            }
        }
    }

    private void refuseHalfMade() {
        journal.halfMade().ifPresent(description -> {
            throw new Failure(
                    "an album is only partly moved, because this was interrupted: " + description
                            + "\n  Run \"undo\", and then the command again. To keep the files as they are, use \"undo --discard\".");
        });
    }

    /** Throws a failure if a disk is offline, read-only or too full for these transfers. It changes nothing. */
    public void check(List<AlbumTransfer> transfers) {
        Snapshot snapshot = catalog.read();
        TransferCheck.disks(transfers, snapshot);
        List<PlannedTransfer> planned =
                transfers.stream().map(PlannedTransfer::of).toList();
        TransferCheck.run(planned, new TransferOrder(planned), snapshot);
    }

    /**
     * Checks again, and then makes the transfers in an order that frees each place before it is taken. It stops with a
     * failure at the first that cannot be made, and one undo takes back those before it.
     *
     * @param done is told of each transfer as soon as it is complete
     */
    public void run(String description, List<AlbumTransfer> transfers, Consumer<AlbumTransfer> done, Monitor monitor) {
        try (CatalogWriter writer = catalog.write(description, monitor)) {
            refuseHalfMade();
            ChangingDisks disks = new ChangingDisks(writer, TransferCheck.disks(transfers, writer.snapshot()));
            List<PlannedTransfer> planned =
                    transfers.stream().map(PlannedTransfer::of).toList();
            TransferCheck.run(planned, new TransferOrder(planned), writer.snapshot());
            TransferOrder order =
                    new TransferOrder(planned.stream().map(one -> one.on(disks)).toList());
            // The folder of loose tracks is removed once they have left it empty.
            Set<Path> sources = transfers.stream()
                    .filter(transfer -> !transfer.source().path().equals(transfer.target()))
                    .map(transfer -> transfer.source().path())
                    .collect(Collectors.toSet());
            disks.knowByWhatStays(path -> sources.contains(path) || order.isLeft(path));
            TransferRun run = new TransferRun(writer, disks.addedId(), transfers.size(), done, monitor);
            try (Moves moves = journal.beginMoves(description, disks::require)) {
                order.batches().forEach(batch -> run.make(batch, moves));
            } catch (RuntimeException e) {
                run.reportPartial();
                disks.rescanAfterFailure(scanner, monitor.uncancellable());
                run.storeNewResults();
                throw e;
            }
            disks.rescan(scanner, monitor.uncancellable());
            run.storeNewResults();
        }
    }

    /** Takes back the last change, which must be one of transfers and still the one that the caller saw. */
    public Journal.Entry undo(Journal.Entry seen, Monitor monitor) {
        try (CatalogWriter writer = catalog.write("undo", monitor)) {
            Journal.Entry last = journal.requireLast(seen);
            List<Path> paths = Stream.concat(last.files().stream(), last.otherPaths().stream())
                    .toList();
            new DiskCheck(writer.snapshot()).requireAll(paths);
            Library library = new Library(writer.snapshot());
            ChangingDisks disks = new ChangingDisks(
                    writer,
                    library.catalog().disks().stream()
                            .filter(disk -> library.online(disk)
                                    && paths.stream().anyMatch(path -> path.startsWith(disk.root())))
                            .toList());
            Set<Path> leaving = Set.copyOf(paths);
            AlbumRelocator relocator = new AlbumRelocator(writer);
            try {
                journal.undoMoves(
                        disks::require,
                        () -> disks.knowByWhatStays(leaving::contains),
                        note -> reverse(BatchNote.read(note), relocator, disks),
                        monitor);
            } catch (RuntimeException e) {
                disks.rescanAfterFailure(scanner, monitor.uncancellable());
                throw e;
            }
            disks.rescan(scanner, monitor.uncancellable());
            return last;
        }
    }

    private static Runnable reverse(BatchNote note, AlbumRelocator relocator, ChangingDisks disks) {
        disks.wasAdded(note.addedDisk());
        List<Relocation> made = note.relocations();
        Runnable moveBack = relocator.prepare(made.stream()
                .filter(relocation -> relocation.from() != null)
                .map(Relocation::reversed)
                .toList());
        return () -> {
            made.stream()
                    .filter(relocation -> relocation.from() == null)
                    .forEach(imported -> relocator.removeWithin(imported.to()));
            moveBack.run();
        };
    }
}
