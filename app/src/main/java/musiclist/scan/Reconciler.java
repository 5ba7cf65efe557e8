package musiclist.scan;

import java.util.ArrayList;
import java.util.List;
import musiclist.catalog.CatalogWriter;
import musiclist.catalog.Disk;
import musiclist.catalog.DiskGoneException;
import musiclist.catalog.Snapshot;
import musiclist.scan.read.AlbumJob;

/**
 * The second half of a scan: makes the catalog agree with the roots. Removals come last, after all albums are stored.
 */
final class Reconciler {
    private final ScanRequest request;
    private final CatalogWriter writer;
    private final Snapshot before;
    private final AlbumCataloger cataloger;
    private final ScanCounter counter;
    private final long readers;
    private final long now;

    Reconciler(
            ScanRequest request,
            CatalogWriter writer,
            AlbumCataloger cataloger,
            ScanCounter counter,
            long readers,
            long now) {
        this.request = request;
        this.writer = writer;
        this.before = writer.snapshot();
        this.cataloger = cataloger;
        this.counter = counter;
        this.readers = readers;
        this.now = now;
    }

    void reconcile(List<RootComparison> comparisons, List<String> extensions) {
        DiskRecords records = new DiskRecords(request, writer);
        MovedAlbums moves = new MovedAlbums(before, comparisons);
        List<RootUpdate> updates = new ArrayList<>();
        for (RootComparison comparison : comparisons) {
            Disk disk = records.of(comparison, comparisons, extensions, now);
            begin(comparison, disk);
            RootUpdate update = new RootUpdate(comparison, disk, writer, before, moves, counter);
            updates.add(update);
            update.addAndChange(cataloger, reread(disk), now);
        }
        try {
            updates.forEach(update -> DiskGoneException.check(update.disk(), List.of(update.disk())));
            for (RootUpdate update : updates) {
                update.remove();
                writer.put(update.disk().finished(readers));
            }
        } finally {
            writer.commit();
        }
        writer.compact(before.albums().size() + counter.added - counter.removed);
    }

    private void begin(RootComparison comparison, Disk disk) {
        if (comparison.disk != null && !comparison.disk.path().equals(disk.path())) {
            counter.monitor.note(
                    "Recognised the disk \"" + disk.name() + "\", last seen at " + comparison.disk.shownPath() + ".");
        }
        counter.roots++;
        counter.skip(comparison.root, comparison.walk.skips());
        counter.warn(disk.problems());
        writer.put(disk);
    }

    private AlbumJob.Reread reread(Disk disk) {
        if (request.rebuild()) {
            return AlbumJob.Reread.ALL;
        }
        return disk.readers() != readers ? AlbumJob.Reread.UNREADABLE : AlbumJob.Reread.NONE;
    }
}
