package musiclist.scan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import musiclist.album.ini.Ini;
import musiclist.album.resolve.ArtistResolver;
import musiclist.album.resolve.Filing;
import musiclist.album.resolve.FilingHints;
import musiclist.base.text.Counts;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.CatalogWriter;
import musiclist.catalog.Disk;
import musiclist.catalog.RemovedAlbum;
import musiclist.catalog.Snapshot;
import musiclist.catalog.Verification;
import musiclist.scan.layout.FoundAlbum;
import musiclist.scan.read.AlbumJob;

/**
 * Brings the albums and artists of one root into the catalog. The folders are classified twice: with the catalog's
 * hints before the files are read, and with the new hints afterwards. An album whose filing then differs is resolved
 * again from its stored layers.
 */
final class RootUpdate {
    private final RootComparison root;
    private final Disk disk;
    private final CatalogWriter writer;
    private final Snapshot before;
    private final ScanCounter counter;
    private final MovedAlbums moves;
    private final ArtistCataloger artists;

    /** Each album's latest record, by its place. */
    private final Map<String, CatalogAlbum> albums = new HashMap<>();

    private Set<String> artistFolders = Set.of();

    RootUpdate(
            RootComparison root,
            Disk disk,
            CatalogWriter writer,
            Snapshot before,
            MovedAlbums moves,
            ScanCounter counter) {
        this.root = root;
        this.disk = disk;
        this.writer = writer;
        this.before = before;
        this.moves = moves;
        this.counter = counter;
        artists = new ArtistCataloger(disk, writer, before, counter);
    }

    Disk disk() {
        return disk;
    }

    void addAndChange(AlbumCataloger cataloger, AlbumJob.Reread reread, long now) {
        for (FoundAlbum found : root.walk.albums()) {
            CatalogAlbum old = root.known.get(found.place());
            old = old != null ? old : moves.sourceOf(found);
            if (old != null) {
                albums.put(found.place(), old);
            }
        }
        Filings filings = new Filings(root, this::hintsOf, artists, before);
        List<AlbumJob> jobs = jobs(filings, reread, now);
        List<AlbumJob> due = new ArrayList<>();
        for (AlbumJob job : jobs) {
            if (job.upToDate()) {
                counter.repeatWarnings(requireNonNull(job.before()), disk, before);
            } else {
                due.add(job);
            }
        }
        if (!due.isEmpty()) {
            cataloger.readAndStore(due, root.workers).forEach(album -> albums.put(album.place(), album));
            filings = new Filings(root, this::hintsOf, artists, before);
            refile(jobs, filings, cataloger);
        }
        artistFolders = filings.artists().keySet();
        count(jobs, filings, cataloger);
    }

    private FilingHints hintsOf(FoundAlbum found) {
        CatalogAlbum album = albums.get(found.place());
        return album == null ? FilingHints.NONE : album.summary().filingHints();
    }

    private List<AlbumJob> jobs(Filings filings, AlbumJob.Reread reread, long now) {
        MovedAlbumFinder earlier = root.arrived.isEmpty() ? new MovedAlbumFinder() : moves.earlier(disk.id());
        List<AlbumJob> jobs = new ArrayList<>();
        for (FoundAlbum found : root.walk.albums()) {
            CatalogAlbum old = albums.get(found.place());
            CatalogAlbum dated = moves.datedBy(found, old);
            RemovedAlbum match = dated != null ? RemovedAlbum.of(dated) : earlier.match(found);
            long added = match != null ? match.added() : now;
            List<CatalogAlbum> parts = root.regrouping.partsOf(found);
            for (CatalogAlbum part : parts) {
                added = Math.min(added, part.added());
            }
            jobs.add(new AlbumJob(
                    disk,
                    found,
                    filings.of(found),
                    old,
                    parts,
                    old != null ? old.id() : writer.newId(),
                    added,
                    reread));
        }
        return jobs;
    }

    private void refile(List<AlbumJob> jobs, Filings filings, AlbumCataloger cataloger) {
        List<AlbumJob> refiled = new ArrayList<>();
        for (AlbumJob job : jobs) {
            Filing filing = filings.of(job.found());
            if (!filing.equals(job.filing())) {
                refiled.add(job.with(filing));
            }
        }
        if (!refiled.isEmpty()) {
            writer.commit();
        }
        for (AlbumJob job : refiled) {
            albums.compute(job.found().place(), (place, album) -> cataloger.refile(job, requireNonNull(album)));
        }
    }

    private void count(List<AlbumJob> jobs, Filings filings, AlbumCataloger cataloger) {
        counter.artists.addAll(filings.artists().values());
        for (AlbumJob job : jobs) {
            CatalogAlbum album = requireNonNull(albums.get(job.found().place()));
            CatalogAlbum old = job.before();
            counter.count(album);
            if (old == null && job.parts().isEmpty()) {
                counter.added++;
            } else if (cataloger.hasChanged(album)) {
                counter.changed++;
            }
        }
        for (CatalogAlbum album : root.unseen) {
            counter.artists.add(ArtistResolver.resolve(album.artistKey(), Ini.EMPTY));
            counter.count(album);
            counter.repeatWarnings(album, disk, before);
        }
        String layout = filings.describeLayout();
        if (layout != null) {
            counter.layouts.put(disk.shownPath(), layout);
        }
    }

    /** Removes the albums and the artists' folders that are gone. */
    void remove() {
        for (CatalogAlbum album : moves.removed(root)) {
            Verification verified = before.verification(album);
            if (verified != null && !verified.damage().isEmpty()) {
                counter.monitor.note(
                        FileNames.displayPath(disk.pathOf(album.place())) + " is gone, and with it the record of "
                                + Counts.of(verified.damage().size(), "corrupt or missing file")
                                + ". If it was moved, verify it again.");
            }
            writer.remove(album);
            writer.put(RemovedAlbum.of(album));
            counter.removed++;
        }
        root.regrouped.forEach(writer::remove);
        artists.keepOnly(place -> artistFolders.contains(place) || root.walk.unseen(place));
    }
}
