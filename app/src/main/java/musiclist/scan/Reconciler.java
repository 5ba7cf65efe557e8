package musiclist.scan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import musiclist.catalog.ArtistFolder;
import musiclist.catalog.CatalogWriter;
import musiclist.catalog.Departed;
import musiclist.catalog.Disk;
import musiclist.catalog.Listing;
import musiclist.catalog.Snapshot;
import musiclist.catalog.Verification;
import musiclist.scan.walk.FoundAlbum;
import musiclist.scan.walk.FoundArtist;
import musiclist.text.Counts;
import org.jspecify.annotations.Nullable;

/** The second half of a scan: makes the catalog agree with the roots. Removals come last, when all else is safe. */
final class Reconciler {
    private final ScanRequest request;
    private final CatalogWriter writer;
    private final Snapshot before;
    private final Importer importer;
    private final Tally tally;
    private final Moves moves;
    private final long readers;
    private final long now;

    Reconciler(
            ScanRequest request,
            CatalogWriter writer,
            Importer importer,
            Tally tally,
            Moves moves,
            long readers,
            long now) {
        this.request = request;
        this.writer = writer;
        this.before = writer.snapshot();
        this.importer = importer;
        this.tally = tally;
        this.moves = moves;
        this.readers = readers;
        this.now = now;
    }

    void reconcile(List<Comparison> comparisons, List<String> extensions) {
        DiskRecords records = new DiskRecords(request, writer);
        Map<Comparison, Disk> disks = new LinkedHashMap<>();
        for (Comparison comparison : comparisons) {
            Disk disk = records.of(comparison, comparisons, extensions, now);
            disks.put(comparison, disk);
            addAndChange(comparison, disk);
        }
        try {
            disks.values().forEach(Vanished::check);
            disks.forEach(this::remove);
        } finally {
            writer.commit();
        }
        writer.compact(before.albums().size() + tally.added - tally.removed);
    }

    private void addAndChange(Comparison comparison, Disk disk) {
        if (comparison.disk != null && !comparison.disk.path().equals(disk.path())) {
            tally.monitor.note(
                    "Recognised the disk \"" + disk.name() + "\", last seen at " + comparison.disk.path() + ".");
        }
        tally.roots++;
        tally.skip(comparison.root, comparison.walk.skips());
        tally.warn(disk.problems());
        writer.put(disk);
        Map<String, ArtistFolder> artists = artistsOn(disk);
        Map<String, String> names = new HashMap<>();
        for (FoundArtist found : comparison.walk.artists()) {
            names.put(
                    found.key(),
                    importer.importArtist(disk, found, artists.get(found.key())).name());
        }
        tally.artists.addAll(names.keySet());
        for (Listing album : comparison.unseen) {
            tally.artists.add(album.artistKey());
            tally.keep(album, disk, before);
        }
        importer.importAlbums(jobs(comparison, disk, names));
    }

    private List<AlbumJob> jobs(Comparison comparison, Disk disk, Map<String, String> artistNames) {
        AlbumJob.Reread reread = request.rebuild()
                ? AlbumJob.Reread.ALL
                : disk.readers() != readers ? AlbumJob.Reread.UNREADABLE : AlbumJob.Reread.NONE;
        Twins earlier = comparison.arrived.isEmpty() ? new Twins() : moves.earlier(disk.id());
        List<AlbumJob> jobs = new ArrayList<>();
        for (FoundAlbum found : comparison.walk.albums()) {
            String artistName = requireNonNull(artistNames.get(found.artistKey()));
            Listing old = comparison.known.get(found.place());
            old = old != null ? old : moves.sourceOf(found);
            Listing dated = moves.datedBy(found, old);
            long added = dated != null ? dated.added() : addedDate(earlier.claim(found));
            AlbumJob job =
                    new AlbumJob(disk, found, artistName, old, old != null ? old.id() : writer.newId(), added, reread);
            if (old != null && job.upToDate()) {
                tally.keep(old, disk, before);
            } else {
                jobs.add(job);
            }
        }
        return jobs;
    }

    private long addedDate(@Nullable Departed twin) {
        return twin == null ? now : twin.added();
    }

    private void remove(Comparison comparison, Disk disk) {
        for (Listing album : moves.removed(comparison)) {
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
        Map<String, ArtistFolder> artists = artistsOn(disk);
        comparison.walk.artists().forEach(found -> artists.remove(found.key()));
        artists.keySet().removeIf(comparison.walk::unseen);
        artists.values().forEach(writer::remove);
        writer.put(disk.finished(readers));
    }

    private Map<String, ArtistFolder> artistsOn(Disk disk) {
        Map<String, ArtistFolder> artists = new HashMap<>();
        for (ArtistFolder folder : before.artists()) {
            if (folder.disk() == disk.id()) {
                artists.put(folder.artist().key(), folder);
            }
        }
        return artists;
    }
}
