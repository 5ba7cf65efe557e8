package musiclist.scan;

import java.nio.file.Files;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import musiclist.catalog.Departed;
import musiclist.catalog.Disk;
import musiclist.catalog.Listing;
import musiclist.catalog.Marks;
import musiclist.catalog.Presence;
import musiclist.report.Failure;
import musiclist.scan.layout.FoundAlbum;
import musiclist.scan.layout.Walk;
import musiclist.text.FileNames;
import org.jspecify.annotations.Nullable;

/** Recognises a disk by its contents, at its old path or a new one. */
final class DiskMatcher {
    /**
     * How much of a known disk is in a root.
     *
     * @param untouched albums whose files have the very same status-change times, which a copy never has
     * @param alike albums with the same audio, under any name
     * @param inPlace albums whose folder is there, whatever it now holds
     * @param lacking the places of the albums that are neither
     */
    private record Score(Disk disk, int albums, int untouched, int alike, int inPlace, List<String> lacking) {}

    /** Where nothing matches, the largest disk is taken, so that the guard against mass removal gets its say. */
    private static final Comparator<Score> BEST = Comparator.comparingInt(Score::untouched)
            .thenComparingInt(score -> score.alike() + score.inPlace())
            .thenComparingInt(Score::albums);

    private final Collection<Disk> disks;
    private final KnownAlbums known;
    private final Presence presence;
    private final Set<Long> taken = new HashSet<>();

    DiskMatcher(Collection<Disk> disks, KnownAlbums known, Presence presence) {
        this.disks = disks;
        this.known = known;
        this.presence = presence;
    }

    /** Returns the known disk that a root is, or null for a new one. */
    @Nullable
    Disk match(Root root, Walk walk, @Nullable String name) {
        Disk disk = name == null ? recognise(root, walk) : named(root, walk, name);
        if (disk != null) {
            taken.add(disk.id());
        }
        return disk;
    }

    private @Nullable Disk recognise(Root root, Walk walk) {
        List<Disk> candidates = candidates(root);
        if (candidates.size() == 1 && candidates.get(0).path().equals(root.raw())) {
            return candidates.get(0);
        }
        return candidates.stream()
                .map(disk -> score(disk, walk))
                .filter(score -> score.disk().path().equals(root.raw()) || hasMovedHere(score, walk))
                .max(BEST)
                .map(Score::disk)
                .orElse(null);
    }

    /**
     * A small disk on the shelf must not be taken for a large one that has copies of its albums. Nor for a copy of a part
     * of it, which would remove the rest: only the very same files may lack anything.
     */
    private boolean hasMovedHere(Score score, Walk walk) {
        boolean sameFiles = score.untouched() * 2 > score.albums();
        boolean similar = (score.alike() * 2 > score.albums()
                        && score.alike() * 2 >= walk.albums().size())
                || (sameFiles && score.inPlace() * 2 > score.albums());
        return similar && (score.lacking().isEmpty() || (sameFiles && !leftBehind(score)));
    }

    /** A disk from which most albums were moved away looks offline, but the others are still at its path. */
    private boolean leftBehind(Score score) {
        Disk disk = score.disk();
        return disks.stream().noneMatch(other -> other.path().equals(disk.path()) && presence.online(other))
                && score.lacking().stream()
                        .anyMatch(place -> !place.isEmpty() && Files.exists(FileNames.pathOf(disk.pathOf(place))));
    }

    /** A new name renames the very disk that ml knows. For a copy of it, such as a backup, it starts another. */
    private @Nullable Disk named(Root root, Walk walk, String name) {
        for (Disk disk : disks) {
            if (disk.name().equalsIgnoreCase(name)) {
                if (!disk.path().equals(root.raw()) && presence.online(disk)) {
                    throw new Failure("the disk at " + disk.path() + " is already called \"" + disk.name() + "\"");
                }
                return disk;
            }
        }
        return candidates(root).stream()
                .map(disk -> score(disk, walk))
                .filter(score -> score.untouched() * 2 >= score.albums() && score.untouched() > 0)
                .filter(score -> score.disk().path().equals(root.raw()) || !leftBehind(score))
                .max(BEST)
                .map(Score::disk)
                .orElse(null);
    }

    private List<Disk> candidates(Root root) {
        return disks.stream()
                .filter(disk -> !taken.contains(disk.id()))
                .filter(disk -> disk.path().equals(root.raw()) || !presence.online(disk))
                .toList();
    }

    private Score score(Disk disk, Walk walk) {
        Map<String, Listing> albums = known.on(disk);
        Twins twins = new Twins();
        albums.values().forEach(album -> twins.addGone(Departed.of(album)));
        int untouched = 0;
        int alike = 0;
        Map<String, Listing> displaced = new HashMap<>(albums);
        for (FoundAlbum found : walk.albums()) {
            displaced.remove(found.place());
            Departed twin = twins.claim(found);
            if (twin != null) {
                alike++;
                Marks marks = found.marks();
                boolean same = marks.files() != 0
                        ? marks.files() == twin.marks().files()
                        : marks.anchor() == twin.marks().anchor();
                untouched += same ? 1 : 0;
            }
        }
        displaced.values().removeIf(known.regrouping(List.copyOf(displaced.values()), walk)::covers);
        List<String> lacking = displaced.values().stream()
                .filter(album -> !twins.claimed(album.id()))
                .map(Listing::place)
                .toList();
        return new Score(disk, albums.size(), untouched, alike, albums.size() - displaced.size(), lacking);
    }
}
