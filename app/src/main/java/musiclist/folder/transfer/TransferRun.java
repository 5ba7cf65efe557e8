package musiclist.folder.transfer;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import musiclist.album.resolve.AudioFile;
import musiclist.base.journal.Moves;
import musiclist.base.report.Failure;
import musiclist.base.report.ForwardingMonitor;
import musiclist.base.report.Monitor;
import musiclist.base.text.Counts;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.CatalogWriter;
import musiclist.catalog.FileCheck;
import musiclist.catalog.Snapshot;
import musiclist.catalog.Verification;

/** Makes one batch of transfers after the other. A batch that fails is taken back. */
final class TransferRun {
    private final CatalogWriter writer;
    private final AlbumRelocator relocator;
    private final long addedDisk;
    private final int total;
    private final Consumer<AlbumTransfer> done;
    private final Monitor monitor;

    /** The results of the albums from outside the catalog, which get their records only from the scan. */
    private final Map<Relocation.Place, List<FileCheck>> newResults = new HashMap<>();

    private int made;

    TransferRun(CatalogWriter writer, long addedDisk, int total, Consumer<AlbumTransfer> done, Monitor monitor) {
        this.writer = writer;
        this.addedDisk = addedDisk;
        this.total = total;
        this.done = done;
        this.monitor = monitor;
        relocator = new AlbumRelocator(writer);
    }

    void make(TransferOrder.Batch batch, Moves moves) {
        monitor.stopIfCancelled();
        monitor.progress("Filing albums", made, total);
        List<AlbumTransfer> transfers =
                batch.transfers().stream().map(PlannedTransfer::transfer).toList();
        List<Relocation> relocations = transfers.stream().map(Relocation::of).toList();
        Runnable relocate = relocator.prepare(relocations);
        List<CarriedResults> results =
                transfers.stream().map(TransferRun::resultsBefore).toList();
        moves.beginGroup(transfers.get(0).source().path(), new BatchNote(relocations, addedDisk).toBytes());
        try {
            new AlbumMover(moves, numbered()).move(batch);
            transfers.forEach(transfer -> removeEmptiedFolders(transfer, moves));
        } catch (RuntimeException e) {
            takeBack(moves);
            throw e;
        }
        for (int at = 0; at < transfers.size(); at++) {
            AlbumTransfer transfer = transfers.get(at);
            if (transfer.album() == null) {
                newResults.put(relocations.get(at).to(), results.get(at).after(transfer::newKey, transfer.target()));
            }
            made++;
            done.accept(batch.transfers().get(at).asked());
        }
        relocations.stream()
                .filter(relocation -> relocation.from() == null && relocation.whole())
                .forEach(relocation -> relocator.remove(relocation.to()));
        relocate.run();
    }

    void reportPartial() {
        if (made > 0) {
            monitor.note(made + " of " + Counts.of(total, "album")
                    + " had reached their place before that; \"undo\" takes them back.");
        }
    }

    /** Gives the imported albums their results, once a scan has put them into the catalog. */
    void storeNewResults() {
        Snapshot catalog = writer.snapshot();
        newResults.forEach((folder, results) -> {
            List<FileCheck> left = new ArrayList<>(results);
            // A show's folder may hold further albums, which take their files before the one around them does.
            catalog.albums().stream()
                    .filter(album -> Relocation.Place.of(album).isWithin(folder))
                    .sorted(Comparator.comparing(CatalogAlbum::place).reversed())
                    .forEach(album -> store(
                            album,
                            (album.place() + "/").substring(folder.place().length() + 1),
                            left,
                            catalog));
        });
        writer.commit();
    }

    /** Moves the results whose keys have a prefix from a list to an album. */
    private void store(CatalogAlbum album, String prefix, List<FileCheck> left, Snapshot catalog) {
        Verification old = catalog.verification(album);
        Map<String, FileCheck> all = old == null ? new LinkedHashMap<>() : old.byKey();
        List<FileCheck> own =
                left.stream().filter(check -> check.key().startsWith(prefix)).toList();
        left.removeAll(own);
        own.stream()
                .map(check -> check.withKey(check.key().substring(prefix.length())))
                .forEach(check -> all.put(check.key(), check));
        writer.put(
                album.id(),
                Verification.of(
                        all.values(),
                        catalog.layers(album).audio().stream()
                                .map(AudioFile::key)
                                .toList()));
    }

    private static CarriedResults resultsBefore(AlbumTransfer transfer) {
        return transfer.source() instanceof TransferSource.Packed
                ? new CarriedResults(transfer.results())
                : CarriedResults.before(transfer.results(), transfer.source().path());
    }

    /** A root keeps its last folder, since an empty root cannot be told from the mount point of a disk that is offline. */
    private void removeEmptiedFolders(AlbumTransfer transfer, Moves moves) {
        CatalogAlbum album = transfer.album();
        if (album != null) {
            Path root = writer.snapshot().disk(album.disk()).root();
            Path source = transfer.source().path();
            FileRenamer.removeEmptyFolders(
                    moves, transfer.isWholeFolder() ? requireNonNull(source.getParent()) : source, onlyFolderOr(root));
        }
    }

    private static Path onlyFolderOr(Path root) {
        try (Stream<Path> entries = Files.list(root)) {
            List<Path> folders = entries.filter(
                            entry -> !FileNames.nameOf(entry).startsWith(".")
                                    && !FileNames.nameOf(entry).equals("lost+found")
                                    && Files.isDirectory(entry))
                    .limit(2)
                    .toList();
            return folders.size() == 1 ? folders.get(0) : root;
        } catch (IOException | UncheckedIOException e) {
            return root;
        }
    }

    private void takeBack(Moves moves) {
        try {
            moves.takeBackLastGroup(monitor.uncancellable());
        } catch (Failure e) {
            monitor.warn(
                    "An album is only partly moved, and whole in at least one place. Run \"undo\" when its disks are back.");
        }
    }

    private Monitor numbered() {
        return new ForwardingMonitor(monitor) {
            @Override
            public void progress(String activity, long files, long of) {
                super.progress(total == 1 ? activity : activity + " album " + (made + 1) + " of " + total, files, of);
            }
        };
    }
}
