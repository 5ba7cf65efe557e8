package musiclist.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import musiclist.album.resolve.Albums;
import musiclist.album.resolve.Layers;
import musiclist.album.resolve.ResolvedAlbum;
import musiclist.album.resolve.TextFile;
import musiclist.audio.AudioReader;
import musiclist.base.parallel.Workers;
import musiclist.base.report.Cancelled;
import musiclist.base.report.Problem;
import musiclist.catalog.CatalogWriter;
import musiclist.catalog.DiskGoneException;
import musiclist.catalog.EncodedAlbum;
import musiclist.catalog.Listing;
import musiclist.catalog.Snapshot;
import musiclist.catalog.Summary;
import musiclist.catalog.Verification;
import org.jspecify.annotations.Nullable;

/** The one way into the catalog for albums: parallel readers feed the writer. */
final class Importer {
    private record Imported(
            AlbumJob job,
            Listing listing,
            EncodedAlbum encoded,
            List<TextFile> infoFiles,
            @Nullable Verification verification,
            List<Problem> problems,
            int filesRead) {}

    private final CatalogWriter writer;
    private final Snapshot before;
    private final AudioReader reader;
    private final Workers workers;
    private final Tally tally;
    private final long now;
    private final Set<Long> changed = ConcurrentHashMap.newKeySet();
    private long filesDone;

    Importer(CatalogWriter writer, AudioReader reader, Workers workers, Tally tally, long now) {
        this.writer = writer;
        this.before = writer.snapshot();
        this.reader = reader;
        this.workers = workers;
        this.tally = tally;
        this.now = now;
    }

    /** Reads the albums and returns them. What has been read is committed even if the work is stopped. */
    List<Listing> importAlbums(List<AlbumJob> jobs) {
        long total = jobs.stream().mapToLong(job -> job.found().audio().size()).sum();
        List<Listing> albums = new ArrayList<>(jobs.size());
        filesDone = 0;
        try {
            workers.run(jobs, this::read, imported -> albums.add(write(imported, total)));
        } catch (Cancelled | DiskGoneException e) {
            writer.commit();
            throw e;
        }
        return albums;
    }

    /** Resolves an album of the last commit again under the job's filing, and opens no file. */
    Listing refile(AlbumJob job, Listing album) {
        Layers layers = writer.snapshot().layers(album).with(job.filing());
        ResolvedAlbum resolved = Albums.resolve(layers);
        Listing listing = listing(job, layers, resolved, album.marks().setting() != 0);
        writer.put(new EncodedAlbum(listing, layers, resolved.tracks()));
        writer.commitIfDue();
        return listing;
    }

    /** Returns whether an album that was read or refiled is not what it was. */
    boolean hasChanged(Listing album) {
        return changed.contains(album.id());
    }

    private Imported read(AlbumJob job) {
        Listing old = job.before();
        LayerReader folder = new LayerReader(job, reader, before);
        Layers layers = folder.read();
        if (!folder.settled()) {
            DiskGoneException.check(job.disk(), List.of(job.disk()));
        }
        ResolvedAlbum album = Albums.resolve(layers);
        Listing listing = listing(job, layers, album, folder.settled());
        return new Imported(
                job,
                listing,
                new EncodedAlbum(listing, layers, album.tracks()),
                folder.infoFiles(),
                old == null && job.parts().isEmpty() ? null : Verifications.carried(job, layers, before),
                album.problems(),
                folder.filesRead());
    }

    private Listing listing(AlbumJob job, Layers layers, ResolvedAlbum album, boolean settled) {
        Summary summary = Summary.of(layers, album);
        Listing old = job.before();
        boolean differs = old == null || differs(job, old, summary);
        if (differs) {
            changed.add(job.id());
        }
        return new Listing(
                job.id(),
                job.disk().id(),
                job.filing().location(),
                Listing.artistKey(job.filing(), summary),
                job.added(),
                old == null || differs ? now : old.changed(),
                settled ? job.marks() : job.marks().unsettled(),
                summary);
    }

    /** An album has not changed merely because a newer ml reads more from it. */
    private boolean differs(AlbumJob job, Listing old, Summary summary) {
        return job.moved()
                || old.marks().files() != job.marks().files()
                || (!old.summary().equals(summary) && before.layers(old).readingVersion() == Layers.READING_VERSION);
    }

    private Listing write(Imported imported, long totalFiles) {
        AlbumJob job = imported.job();
        writer.put(imported.encoded());
        if (job.before() != null || !imported.infoFiles().isEmpty()) {
            writer.putInfoFiles(job.id(), imported.infoFiles());
        }
        if (imported.verification() != null) {
            writer.put(job.id(), imported.verification());
        }
        writer.commitIfDue();
        tally.filesRead += imported.filesRead();
        tally.warn(job.disk().pathOf(job.filing().location().folder()), imported.problems());
        filesDone += job.found().audio().size();
        tally.monitor.progress("Reading", filesDone, totalFiles);
        return imported.listing();
    }
}
