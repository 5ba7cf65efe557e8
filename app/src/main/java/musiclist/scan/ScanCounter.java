package musiclist.scan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import musiclist.album.resolve.AlbumResolver;
import musiclist.album.resolve.ArtistHeadings;
import musiclist.album.resolve.ArtistResolver;
import musiclist.api.Artist;
import musiclist.base.report.Monitor;
import musiclist.base.report.Problem;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.catalog.Snapshot;
import musiclist.scan.walk.Skip;

/** Counts what a scan does, and passes its warnings on. */
final class ScanCounter {
    private static final int REPEATED_WARNINGS = 20;

    final Monitor monitor;
    final List<Artist> artists = new ArrayList<>();
    final Map<String, String> layouts = new LinkedHashMap<>();
    final List<String> failures = new ArrayList<>();
    int albums;
    long tracks;
    int added;
    int changed;
    int removed;
    long filesRead;
    int roots;

    private final boolean verbose;
    private final List<String> skippedAudio = new ArrayList<>();
    private boolean withOldWarnings = true;
    private int problems;
    private int skipped;
    private int repeated;
    private int notRepeated;

    ScanCounter(Monitor monitor, boolean verbose) {
        this.monitor = monitor;
        this.verbose = verbose;
    }

    /** Returns a counter for the scan that follows a change, in which the old warnings of other albums have no place. */
    static ScanCounter withoutOldWarnings(Monitor monitor) {
        ScanCounter counter = new ScanCounter(monitor, false);
        counter.withOldWarnings = false;
        return counter;
    }

    /** Takes problems with whole paths. */
    void warn(List<Problem> found) {
        problems += found.size();
        for (Problem problem : found) {
            monitor.warn(problem.describe());
        }
    }

    void warn(String folder, List<Problem> found) {
        if (!found.isEmpty()) {
            warn(found.stream().map(problem -> problem.below(folder)).toList());
        }
    }

    /** Takes an album that needed no reading. Only the first few old warnings are said again. */
    void repeatWarnings(CatalogAlbum album, Disk disk, Snapshot catalog) {
        int known = album.summary().problems();
        if (withOldWarnings && known > 0 && (verbose || repeated < REPEATED_WARNINGS)) {
            repeated += known;
            warn(
                    disk.pathOf(album.location().folder()),
                    AlbumResolver.resolve(catalog.layers(album)).problems());
        } else {
            problems += known;
            notRepeated += known;
        }
    }

    void count(CatalogAlbum album) {
        if (!album.hasArtistFolder()) {
            artists.add(ArtistResolver.withoutFolder(album.artistKey()));
        }
        albums++;
        tracks += album.summary().tracks();
    }

    void skip(Root root, List<Skip> skips) {
        skipped += skips.size();
        skips.stream()
                .filter(Skip::hidesAudio)
                .map(skip -> FileNames.displayPath(FileNames.join(root.raw(), skip.place())))
                .sorted()
                .forEach(skippedAudio::add);
        if (verbose) {
            skips.stream()
                    .map(skip -> "Skipped " + FileNames.displayPath(FileNames.join(root.raw(), skip.place())) + ": "
                            + skip.reason())
                    .sorted()
                    .forEach(monitor::note);
        }
    }

    ScanResult finish() {
        if (withOldWarnings && notRepeated > 0) {
            monitor.note("Older warnings not repeated here: " + notRepeated + ". \"check\" lists them all.");
        }
        return new ScanResult(
                Set.copyOf(ArtistHeadings.byKey(artists).values()).size(),
                albums,
                tracks,
                added,
                changed,
                removed,
                filesRead,
                problems,
                skipped,
                List.copyOf(skippedAudio),
                layouts,
                roots,
                List.copyOf(failures));
    }
}
