package musiclist.scan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import musiclist.api.Artist;
import musiclist.audio.AudioReader;
import musiclist.catalog.ArtistFolder;
import musiclist.catalog.CatalogWriter;
import musiclist.catalog.Disk;
import musiclist.catalog.EncodedAlbum;
import musiclist.catalog.Listing;
import musiclist.catalog.Marks;
import musiclist.catalog.Snapshot;
import musiclist.catalog.Summary;
import musiclist.catalog.Verification;
import musiclist.ini.Ini;
import musiclist.ini.IniKind;
import musiclist.ini.IniParser;
import musiclist.parallel.Workers;
import musiclist.report.Cancelled;
import musiclist.report.Problem;
import musiclist.resolve.Albums;
import musiclist.resolve.Artists;
import musiclist.resolve.AudioFile;
import musiclist.resolve.IniProblems;
import musiclist.resolve.Layers;
import musiclist.resolve.ResolvedAlbum;
import musiclist.scan.walk.FoundArtist;
import musiclist.text.FileNames;
import org.jspecify.annotations.Nullable;

/** The one way into the catalog for artists and albums: parallel readers feed the writer. */
final class Importer {
    private record Imported(
            AlbumJob job,
            Listing listing,
            EncodedAlbum encoded,
            @Nullable Verification verification,
            List<Problem> problems,
            int filesRead,
            boolean differs) {}

    private final CatalogWriter writer;
    private final Snapshot before;
    private final AudioReader reader;
    private final Workers workers;
    private final Tally tally;
    private final long now;
    private long filesDone;

    Importer(CatalogWriter writer, AudioReader reader, Workers workers, Tally tally, long now) {
        this.writer = writer;
        this.before = writer.snapshot();
        this.reader = reader;
        this.workers = workers;
        this.tally = tally;
        this.now = now;
    }

    /** Reads an artist's ini file. What it said before stands while it cannot be read. */
    Artist importArtist(Disk disk, FoundArtist found, @Nullable ArtistFolder old) {
        String iniName = found.iniName();
        Artist artist;
        List<Problem> problems = List.of();
        if (iniName == null) {
            artist = Artists.resolve(found.key(), Ini.EMPTY);
        } else {
            try {
                Path file = FileNames.pathOf(disk.pathOf(found.key() + "/" + iniName));
                Ini ini = IniParser.parse(SideFiles.text(file, disk.rules().charset()), IniKind.ARTIST);
                artist = Artists.resolve(found.key(), ini);
                problems = IniProblems.of(iniName, ini);
            } catch (IOException e) {
                artist = old != null ? old.artist() : Artists.resolve(found.key(), Ini.EMPTY);
                problems = List.of(SideFiles.problem(iniName, e));
            }
        }
        if (old == null || !old.artist().equals(artist) || !old.problems().equals(problems)) {
            writer.put(new ArtistFolder(old != null ? old.id() : writer.newId(), disk.id(), artist, problems));
        }
        tally.warn(disk.pathOf(found.key()), problems);
        return artist;
    }

    /** Reads the albums. What has been read is committed even if the work is stopped. */
    void importAlbums(List<AlbumJob> jobs) {
        long files = 0;
        for (AlbumJob job : jobs) {
            files += job.found().audio().size();
        }
        long total = files;
        filesDone = 0;
        try {
            workers.run(jobs, this::read, imported -> write(imported, total));
        } catch (Cancelled | Vanished e) {
            writer.commit();
            throw e;
        }
    }

    private Imported read(AlbumJob job) {
        Listing old = job.before();
        LayerReader folder = new LayerReader(job, reader, old == null ? null : before.layers(old));
        Layers layers = folder.read();
        if (!folder.settled()) {
            Vanished.check(job.disk());
        }
        ResolvedAlbum album = Albums.resolve(layers);
        Summary summary = Summary.of(album);
        Marks marks = folder.settled() ? job.marks() : job.marks().unsettled();
        boolean differs = old == null
                || job.moved()
                || old.marks().files() != marks.files()
                || !old.summary().equals(summary);
        Listing listing = new Listing(
                job.id(),
                job.disk().id(),
                job.found().artistKey(),
                job.found().key(),
                job.added(),
                old == null || differs ? now : old.changed(),
                marks,
                summary);
        return new Imported(
                job,
                listing,
                new EncodedAlbum(listing, layers, album.tracks()),
                verification(job, listing, layers),
                album.problems(),
                folder.filesRead(),
                differs);
    }

    private @Nullable Verification verification(AlbumJob job, Listing listing, Layers layers) {
        Verification old = job.before() == null ? null : before.verification(listing);
        return old == null
                ? null
                : Verifications.current(
                        old.files(),
                        FileNames.pathOf(job.disk().pathOf(listing.place())),
                        layers.audio().stream().map(AudioFile::key).toList());
    }

    private void write(Imported imported, long totalFiles) {
        AlbumJob job = imported.job();
        writer.put(imported.encoded());
        if (imported.verification() != null) {
            writer.put(job.id(), imported.verification());
        }
        writer.commitIfDue();
        tally.count(imported.listing());
        tally.filesRead += imported.filesRead();
        if (job.before() == null) {
            tally.added++;
        } else if (imported.differs()) {
            tally.changed++;
        }
        tally.warn(job.disk().pathOf(job.found().place()), imported.problems());
        filesDone += job.found().audio().size();
        tally.monitor.progress("Reading", filesDone, totalFiles);
    }
}
