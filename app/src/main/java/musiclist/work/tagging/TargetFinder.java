package musiclist.work.tagging;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import musiclist.album.resolve.AudioFile;
import musiclist.album.resolve.Layers;
import musiclist.album.resolve.Stamp;
import musiclist.api.Track;
import musiclist.base.report.Failure;
import musiclist.base.report.Monitor;
import musiclist.base.report.UsageError;
import musiclist.base.text.Counts;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.folder.checksums.WholeFileSums;
import musiclist.scan.layout.CurrentListing;
import musiclist.scan.layout.FoundAlbum;
import musiclist.search.Library;
import org.jspecify.annotations.Nullable;

/** Lists the cataloged audio files of albums, and compares them with what their folders have now. */
public final class TargetFinder {
    private final Library library;
    private final TrackChoice narrowing;
    private final Monitor monitor;
    private final CurrentListing current;
    private final WholeFileSums sums;
    private final Set<TrackChoice.TrackNumber> numbersSeen = new HashSet<>();

    public TargetFinder(Library library, TrackChoice narrowing, Monitor monitor) {
        this.library = library;
        this.narrowing = narrowing;
        this.monitor = monitor;
        current = new CurrentListing(library.catalog(), monitor);
        sums = new WholeFileSums(library);
    }

    public List<TargetFile> in(List<CatalogAlbum> albums) {
        library.requireOnline(albums.stream().map(CatalogAlbum::disk).toList());
        List<TargetFile> targets = new ArrayList<>();
        for (CatalogAlbum album : albums) {
            monitor.stopIfCancelled();
            targets.addAll(in(album));
        }
        for (TrackChoice.TrackNumber number : narrowing.tracks()) {
            if (!numbersSeen.contains(number)) {
                throw new Failure("there is no track " + number + " in " + describe(albums));
            }
        }
        for (TrackChoice.FileName name : narrowing.files()) {
            if (targets.stream().noneMatch(target -> name.matches(target.key(), target.file()))) {
                throw new Failure("the catalog has no audio file " + name.typed() + " in " + describe(albums));
            }
        }
        return targets;
    }

    private List<TargetFile> in(CatalogAlbum album) {
        Disk disk = library.disk(album);
        Path folder = library.folder(album);
        Layers layers = library.catalog().layers(album);
        List<Track> all = library.tracks(album);
        checkNumbers(album, all);
        Map<String, List<Track>> chosen = choose(album, all);
        FoundAlbum found = walk(album);
        if (found != null && !narrowing.picksTracks() && narrowing.files().isEmpty()) {
            warnOfNewFiles(found, layers);
        }
        Map<String, List<String>> covering = found == null ? Map.of() : sums.covering(album, found);

        List<TargetFile> targets = new ArrayList<>();
        chosen.forEach((key, tracks) -> {
            Path file = FileNames.resolve(folder, key);

            List<Track> held =
                    all.stream().filter(track -> key.equals(track.key())).toList();
            String obstacle = tracks.size() < held.size()
                    ? "it is an image of " + held.size() + " tracks, which share its tags"
                    : narrowing.picksTracks() && !isAsScanned(key, layers, found) ? TargetFile.STALE : null;
            List<String> sheets = covering.getOrDefault(key, List.of());
            targets.add(
                    new TargetFile(album, disk.root(), file, key, disk.rules().charset(), sheets, obstacle));
        });
        return targets;
    }

    private Map<String, List<Track>> choose(CatalogAlbum album, List<Track> tracks) {
        Map<String, List<Track>> chosen = new LinkedHashMap<>();
        for (int index = 0; index < tracks.size(); index++) {
            Track track = tracks.get(index);
            String key = track.key();
            if (key != null
                    && narrowing.admits(album, index, track)
                    && narrowing.admits(key, FileNames.resolve(library.folder(album), key))) {
                chosen.computeIfAbsent(key, unused -> new ArrayList<>()).add(track);
            }
        }
        return chosen;
    }

    private void checkNumbers(CatalogAlbum album, List<Track> tracks) {
        for (TrackChoice.TrackNumber number : narrowing.tracks()) {
            List<Integer> discs = tracks.stream()
                    .filter(number::matches)
                    .map(track -> requireNonNullElse(track.disc(), 1))
                    .distinct()
                    .toList();
            if (discs.size() > 1) {
                throw new UsageError(album.label() + " has a track " + number + " on " + discs.size()
                        + " discs. Say which, as in --track " + discs.get(1) + "." + number);
            }
            if (!discs.isEmpty()) {
                numbersSeen.add(number);
            }
        }
    }

    private @Nullable FoundAlbum walk(CatalogAlbum album) {
        try {
            return current.album(album);
        } catch (IOException e) {
            // Each of its files then says what is wrong.
            return null;
        }
    }

    private void warnOfNewFiles(FoundAlbum found, Layers layers) {
        Set<String> known = layers.audio().stream().map(AudioFile::key).collect(Collectors.toSet());
        long added = found.audio().stream()
                .filter(file -> !known.contains(file.key()))
                .count();
        if (added > 0) {
            monitor.warn(
                    found.place() + ": left out " + Counts.of(added, "audio file") + " that the last scan did not see");
        }
    }

    private static boolean isAsScanned(String key, Layers layers, @Nullable FoundAlbum found) {
        Optional<Stamp> scanned = layers.audio().stream()
                .filter(file -> file.key().equals(key))
                .map(AudioFile::stamp)
                .findFirst();
        return found != null
                && found.audio().stream()
                        .anyMatch(file -> file.key().equals(key) && scanned.equals(Optional.of(file.stamp())));
    }

    private static String describe(List<CatalogAlbum> albums) {
        return albums.size() == 1 ? albums.get(0).label() : "these " + albums.size() + " albums";
    }
}
