package musiclist.scan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import musiclist.base.report.Problem;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogWriter;
import musiclist.catalog.Disk;
import musiclist.catalog.DiskPresence;
import musiclist.catalog.StrayIni;
import musiclist.scan.layout.FoundAlbum;
import musiclist.scan.layout.RootAlbums;
import musiclist.scan.read.SideFiles;

/** Makes the catalog's record of a disk from what a scan found. */
final class DiskRecords {
    private final ScanRequest request;
    private final CatalogWriter writer;
    private final Set<String> names;

    DiskRecords(ScanRequest request, CatalogWriter writer) {
        this.request = request;
        this.writer = writer;
        names = namesOf(writer.snapshot().disks());
    }

    static Set<String> namesOf(Collection<Disk> disks) {
        return disks.stream()
                .map(disk -> disk.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.toCollection(HashSet::new));
    }

    Disk of(RootComparison comparison, List<RootComparison> all, List<String> extensions, long now) {
        Root root = comparison.root;
        Disk old = comparison.disk;
        List<Problem> problems = new ArrayList<>(root.problems());
        comparison.walk.problems().forEach(problem -> problems.add(problem.below(root.raw())));
        // A title from --title is kept until ml.ini's own title changes.
        String title = old != null && Objects.equals(old.iniTitle(), root.title()) ? old.title() : root.title();
        return new Disk(
                old != null ? old.id() : writer.newId(),
                comparison.name != null ? comparison.name : old != null ? old.name() : freeName(root.path(), names),
                root.raw(),
                comparison.volume,
                root.listedBy() == null ? null : FileNames.rawOf(root.listedBy()),
                request.title() != null && !isAroundNamedRoot(root, all) ? request.title() : title,
                root.title(),
                comparison.layout,
                root.rules(),
                samplePaths(comparison.walk),
                now,
                old != null ? old.readers() : 0,
                extensions,
                strayInis(comparison),
                problems);
    }

    private static List<StrayIni> strayInis(RootComparison comparison) {
        List<StrayIni> inis = new ArrayList<>();
        for (String place : comparison.walk.strayInis()) {
            Path file = FileNames.pathOf(FileNames.join(comparison.root.raw(), place));
            try {
                inis.add(new StrayIni(
                        place, SideFiles.text(file, comparison.root.rules().charset())));
            } catch (IOException e) {
                inis.add(new StrayIni(place, null));
            }
        }
        if (comparison.disk != null) {
            comparison.disk.strayInis().stream()
                    .filter(ini -> comparison.walk.unseen(ini.place()))
                    .forEach(inis::add);
        }
        return inis;
    }

    /** A root around the one that was named is scanned for the albums that leave it, and keeps its title. */
    private static boolean isAroundNamedRoot(Root root, List<RootComparison> all) {
        return !root.named()
                && all.stream()
                        .anyMatch(
                                inner -> inner.root.named() && inner.root.path().startsWith(root.path()));
    }

    private static List<String> samplePaths(RootAlbums walk) {
        List<String> places = new ArrayList<>();
        for (FoundAlbum album : walk.albums()) {
            if (!album.place().isEmpty()) {
                places.add(album.place());
            } else if (walk.albums().size() == 1) {
                // An empty mount point is a folder too, so a root that is one album is known by its files.
                (album.audio().isEmpty() ? album.others() : album.audio()).forEach(file -> places.add(file.key()));
                Collections.sort(places);
            }
        }
        return DiskPresence.samplePaths(places.isEmpty() ? walk.topFolders() : places);
    }

    /** Returns a name that is not among those taken, and adds it to them. */
    static String freeName(Path root, Set<String> names) {
        String base = FileNames.display(FileNames.nameOf(root));
        String name = base;
        for (int count = 2; !names.add(name.toLowerCase(Locale.ROOT)); count++) {
            name = base + "-" + count;
        }
        return name;
    }
}
