package musiclist.work.play;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import musiclist.api.Track;
import musiclist.base.report.Monitor;
import musiclist.base.text.Counts;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.search.Library;
import musiclist.search.Row;
import musiclist.search.Selection;
import musiclist.work.play.Handover.Outcome;

/** The audio files that rows stand for, in the rows' order and each once, and what could not be included. */
public final class Playlist {
    private final Library library;
    private final OnlineCopies copies;
    private final Monitor monitor;
    private final Map<Path, PlaylistEntry> entries = new LinkedHashMap<>();
    private final Map<Long, Handover> results = new LinkedHashMap<>();
    private final Map<Long, Set<String>> missing = new LinkedHashMap<>();
    private final Map<Path, Integer> tracksNotAskedFor = new LinkedHashMap<>();

    public Playlist(Library library, OnlineCopies copies, List<Row> rows, Monitor monitor) {
        this.library = library;
        this.copies = copies;
        this.monitor = monitor;
        if (!rows.isEmpty() && rows.get(0) instanceof Row.OfTrack) {
            rows.forEach(row -> addTrack((Row.OfTrack) row));
        } else {
            Selection.albumsOf(rows, library).forEach(this::addAlbum);
        }
    }

    public List<PlaylistEntry> entries() {
        return List.copyOf(entries.values());
    }

    public List<Handover> results() {
        return List.copyOf(results.values());
    }

    /** Returns the images of which only some tracks were chosen. A playlist can only name the whole file. */
    public List<Path> imagesPlayedWhole() {
        return tracksNotAskedFor.keySet().stream()
                .filter(file -> tracksNotAskedFor.getOrDefault(file, 0) > 0)
                .toList();
    }

    private void addAlbum(CatalogAlbum album) {
        CatalogAlbum used = copies.reach(album);
        if (!album.summary().hasAudio()) {
            report(withoutAudio(album));
        } else if (used == null) {
            report(copies.shelved(album));
        } else {
            List<Track> tracks = library.tracks(used);
            tracks.stream()
                    .map(Track::key)
                    .filter(Objects::nonNull)
                    .distinct()
                    .forEach(key -> addFile(album, used, key));
        }
    }

    private void addTrack(Row.OfTrack row) {
        CatalogAlbum album = row.album();
        Track asked = library.tracks(album).get(row.index());
        CatalogAlbum used = copies.reach(album);
        if (asked.key() == null) {
            report(
                    album.summary().hasAudio()
                            ? new Handover(
                                    album, Outcome.NO_AUDIO, "the track \"" + asked.title() + "\" has no audio file")
                            : withoutAudio(album));
        } else if (used == null || !hasAt(library.tracks(used), row.index(), asked)) {
            report(copies.shelved(album));
        } else {
            String key = requireNonNull(library.tracks(used).get(row.index()).key());
            addFile(album, used, key);
            Path file = FileNames.resolve(library.folder(used), key);
            if (entries.containsKey(file)) {
                tracksNotAskedFor.put(
                        file,
                        tracksNotAskedFor.getOrDefault(file, tracksIn(used, key).size()) - 1);
            }
        }
    }

    /** A copy may have its files in another order, or lack the cue sheet. */
    private static boolean hasAt(List<Track> tracks, int index, Track asked) {
        return index < tracks.size()
                && tracks.get(index).key() != null
                && Objects.equals(tracks.get(index).seconds(), asked.seconds());
    }

    private void addFile(CatalogAlbum album, CatalogAlbum used, String key) {
        monitor.stopIfCancelled();
        Path file = FileNames.resolve(library.folder(used), key);
        if (Files.isRegularFile(file)) {
            entries.computeIfAbsent(file, unlisted -> entry(file, used, tracksIn(used, key)));
            report(copies.done(album, used));
            return;
        }
        Set<String> keys = missing.computeIfAbsent(album.id(), id -> new LinkedHashSet<>());
        keys.add(key);
        String what = keys.size() == 1 ? key + " is" : Counts.of(keys.size(), "audio file") + " are";
        report(new Handover(
                album,
                Outcome.MISSING,
                what + " no longer at " + FileNames.displayPath(library.path(used)) + "; scan again"));
    }

    private List<Track> tracksIn(CatalogAlbum album, String key) {
        return library.tracks(album).stream()
                .filter(track -> key.equals(track.key()))
                .toList();
    }

    private static PlaylistEntry entry(Path file, CatalogAlbum album, List<Track> tracks) {
        Track first = tracks.get(0);
        String artist = album.summary().artist();
        String title = tracks.size() > 1
                ? artist + " - " + album.summary().title()
                : requireNonNullElse(first.artist(), artist) + " - " + first.title();
        return new PlaylistEntry(
                file,
                title,
                tracks.stream()
                        .mapToDouble(track -> requireNonNullElse(track.seconds(), 0.0))
                        .sum());
    }

    private static Handover withoutAudio(CatalogAlbum album) {
        return new Handover(
                album,
                Outcome.NO_AUDIO,
                album.summary().packed()
                        ? "no audio files, only archives or videos; \"open\" shows the folder"
                        : "no audio files");
    }

    /** Trouble with one file is not hidden by the success of the next. */
    private void report(Handover result) {
        results.merge(result.album().id(), result, (earlier, later) -> later.outcome() == Outcome.OK ? earlier : later);
    }
}
