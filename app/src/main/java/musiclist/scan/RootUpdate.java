package musiclist.scan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import musiclist.album.ini.Ini;
import musiclist.album.resolve.Artists;
import musiclist.album.resolve.Clues;
import musiclist.album.resolve.Filing;
import musiclist.base.text.Counts;
import musiclist.catalog.CatalogWriter;
import musiclist.catalog.Departed;
import musiclist.catalog.Disk;
import musiclist.catalog.Listing;
import musiclist.catalog.Snapshot;
import musiclist.catalog.Verification;
import musiclist.scan.layout.FoundAlbum;

/**
 * Brings the albums and artists of one root into the catalog. The folders are judged twice: before the files are read, by
 * what the catalog knew, and afterwards by what the files say now. Albums that the second judgement files otherwise are
 * resolved again from what was just stored.
 */
final class RootUpdate {
    private final Comparison root;
    private final Disk disk;
    private final CatalogWriter writer;
    private final Snapshot before;
    private final Tally tally;
    private final Moves moves;
    private final ArtistImporter artists;

    /** Each album's latest record, by its place. */
    private final Map<String, Listing> albums = new HashMap<>();

    private Set<String> artistFolders = Set.of();

    RootUpdate(Comparison root, Disk disk, CatalogWriter writer, Snapshot before, Moves moves, Tally tally) {
        this.root = root;
        this.disk = disk;
        this.writer = writer;
        this.before = before;
        this.moves = moves;
        this.tally = tally;
        artists = new ArtistImporter(disk, writer, before, tally);
    }

    Disk disk() {
        return disk;
    }

    void addAndChange(Importer importer, AlbumJob.Reread reread, long now) {
        for (FoundAlbum found : root.walk.albums()) {
            Listing old = root.known.get(found.place());
            old = old != null ? old : moves.sourceOf(found);
            if (old != null) {
                albums.put(found.place(), old);
            }
        }
        Filings filings = new Filings(root, this::cluesOf, artists, before);
        List<AlbumJob> jobs = jobs(filings, reread, now);
        List<AlbumJob> due = new ArrayList<>();
        for (AlbumJob job : jobs) {
            if (job.upToDate()) {
                tally.repeatWarnings(requireNonNull(job.before()), disk, before);
            } else {
                due.add(job);
            }
        }
        if (!due.isEmpty()) {
            importer.importAlbums(due).forEach(album -> albums.put(album.place(), album));
            filings = new Filings(root, this::cluesOf, artists, before);
            refile(jobs, filings, importer);
        }
        artistFolders = filings.artists().keySet();
        count(jobs, filings, importer);
    }

    private Clues cluesOf(FoundAlbum found) {
        Listing album = albums.get(found.place());
        return album == null ? Clues.NONE : album.summary().clues();
    }

    private List<AlbumJob> jobs(Filings filings, AlbumJob.Reread reread, long now) {
        Twins earlier = root.arrived.isEmpty() ? new Twins() : moves.earlier(disk.id());
        List<AlbumJob> jobs = new ArrayList<>();
        for (FoundAlbum found : root.walk.albums()) {
            Listing old = albums.get(found.place());
            Listing dated = moves.datedBy(found, old);
            Departed twin = dated != null ? Departed.of(dated) : earlier.claim(found);
            long added = twin != null ? twin.added() : now;
            List<Listing> parts = root.regrouping.partsOf(found);
            for (Listing part : parts) {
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

    private void refile(List<AlbumJob> jobs, Filings filings, Importer importer) {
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
            albums.compute(job.found().place(), (place, album) -> importer.refile(job, requireNonNull(album)));
        }
    }

    private void count(List<AlbumJob> jobs, Filings filings, Importer importer) {
        tally.artists.addAll(filings.artists().values());
        for (AlbumJob job : jobs) {
            Listing album = requireNonNull(albums.get(job.found().place()));
            Listing old = job.before();
            tally.count(album);
            if (old == null && job.parts().isEmpty()) {
                tally.added++;
            } else if (importer.hasChanged(album)) {
                tally.changed++;
            }
        }
        for (Listing album : root.unseen) {
            tally.artists.add(Artists.resolve(album.artistKey(), Ini.EMPTY));
            tally.count(album);
            tally.repeatWarnings(album, disk, before);
        }
        String layout = filings.describeLayout();
        if (layout != null) {
            tally.layouts.put(disk.path(), layout);
        }
    }

    /** Removes the albums and the artists' folders that are gone. */
    void remove() {
        for (Listing album : moves.removed(root)) {
            Verification verified = before.verification(album);
            if (verified != null && !verified.damage().isEmpty()) {
                tally.monitor.note(disk.pathOf(album.place()) + " is gone, and with it the record of "
                        + Counts.of(verified.damage().size(), "corrupt or missing file")
                        + ". If it was moved, verify it again.");
            }
            writer.remove(album);
            writer.put(Departed.of(album));
            tally.removed++;
        }
        root.regrouped.forEach(writer::remove);
        artists.keepOnly(place -> artistFolders.contains(place) || root.walk.unseen(place));
    }
}
