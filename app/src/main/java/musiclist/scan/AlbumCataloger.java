package musiclist.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import musiclist.album.resolve.AlbumResolver;
import musiclist.album.resolve.Layers;
import musiclist.album.resolve.ResolvedAlbum;
import musiclist.album.resolve.TextFile;
import musiclist.audio.AudioReader;
import musiclist.base.parallel.Workers;
import musiclist.base.report.Cancelled;
import musiclist.base.report.Problem;
import musiclist.catalog.AlbumSummary;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.CatalogWriter;
import musiclist.catalog.DiskGoneException;
import musiclist.catalog.EncodedAlbum;
import musiclist.catalog.Snapshot;
import musiclist.catalog.Verification;
import musiclist.scan.read.AlbumJob;
import musiclist.scan.read.LayerReader;
import musiclist.scan.read.VerificationUpdates;
import org.jspecify.annotations.Nullable;

/** Reads albums in parallel and writes them to the catalog. Every scan and refresh stores its albums through here. */
final class AlbumCataloger {
    private record ReadAlbum(
            AlbumJob job,
            CatalogAlbum record,
            EncodedAlbum encoded,
            List<TextFile> infoFiles,
            @Nullable Verification verification,
            List<Problem> problems,
            int filesRead) {}

    private final CatalogWriter writer;
    private final Snapshot before;
    private final AudioReader reader;

    private final ScanCounter counter;
    private final long now;
    private final Set<Long> changed = ConcurrentHashMap.newKeySet();
    private long filesDone;

    AlbumCataloger(CatalogWriter writer, AudioReader reader, ScanCounter counter, long now) {
        this.writer = writer;
        this.before = writer.snapshot();
        this.reader = reader;

        this.counter = counter;
        this.now = now;
    }

    /** Reads the albums and returns them. What has been read is committed even if the work is stopped. */
    List<CatalogAlbum> readAndStore(List<AlbumJob> jobs, Workers workers) {
        long total = jobs.stream().mapToLong(job -> job.found().audio().size()).sum();
        List<CatalogAlbum> albums = new ArrayList<>(jobs.size());
        filesDone = 0;
        OrderedWarnings warnings = new OrderedWarnings(jobs, counter);
        try {
            workers.run(jobs, job -> read(job, workers), read -> {
                albums.add(write(read, total));
                warnings.add(read.job(), read.problems());
            });
        } catch (Cancelled | DiskGoneException e) {
            writer.commit();
            throw e;
        } finally {
            warnings.finish();
        }
        return albums;
    }

    /** Resolves an album of the last commit again under the job's filing, and opens no file. */
    CatalogAlbum refile(AlbumJob job, CatalogAlbum album) {
        Layers layers = writer.snapshot().layers(album).with(job.filing());
        ResolvedAlbum resolved = AlbumResolver.resolve(layers);
        CatalogAlbum record = record(job, layers, resolved, album.hashes().setting() != 0);
        writer.put(new EncodedAlbum(record, layers, resolved.tracks()));
        writer.commitIfDue();
        return record;
    }

    /** Returns whether an album that was read or refiled differs from its earlier record. */
    boolean hasChanged(CatalogAlbum album) {
        return changed.contains(album.id());
    }

    private ReadAlbum read(AlbumJob job, Workers workers) {
        CatalogAlbum old = job.before();
        LayerReader folder = new LayerReader(job, reader, workers, before);
        Layers layers = folder.read();
        if (!folder.complete()) {
            DiskGoneException.check(job.disk(), List.of(job.disk()));
        }
        ResolvedAlbum album = AlbumResolver.resolve(layers);
        CatalogAlbum record = record(job, layers, album, folder.complete());
        return new ReadAlbum(
                job,
                record,
                new EncodedAlbum(record, layers, album.tracks()),
                folder.infoFiles(),
                old == null && job.parts().isEmpty() ? null : VerificationUpdates.carried(job, layers, before),
                album.problems(),
                folder.filesRead());
    }

    private CatalogAlbum record(AlbumJob job, Layers layers, ResolvedAlbum album, boolean complete) {
        AlbumSummary summary = AlbumSummary.of(layers, album);
        CatalogAlbum old = job.before();
        boolean differs = old == null || differs(job, old, summary);
        if (differs) {
            changed.add(job.id());
        }
        return new CatalogAlbum(
                job.id(),
                job.disk().id(),
                job.filing().location(),
                CatalogAlbum.artistKey(job.filing(), summary),
                job.added(),
                old == null || differs ? now : old.changed(),
                complete ? job.hashes() : job.hashes().forcingReread(),
                summary);
    }

    /** An album has not changed merely because a newer ml reads more from it. */
    private boolean differs(AlbumJob job, CatalogAlbum old, AlbumSummary summary) {
        return job.moved()
                || old.hashes().files() != job.hashes().files()
                || (!old.summary().equals(summary) && before.layers(old).readingVersion() == Layers.READING_VERSION);
    }

    private CatalogAlbum write(ReadAlbum read, long totalFiles) {
        AlbumJob job = read.job();
        writer.put(read.encoded());
        if (job.before() != null || !read.infoFiles().isEmpty()) {
            writer.putInfoFiles(job.id(), read.infoFiles());
        }
        if (read.verification() != null) {
            writer.put(job.id(), read.verification());
        }
        writer.commitIfDue();
        counter.filesRead += read.filesRead();
        filesDone += job.found().audio().size();
        counter.monitor.progress("Reading", filesDone, totalFiles);
        return read.record();
    }
}
