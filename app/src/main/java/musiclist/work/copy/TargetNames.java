package musiclist.work.copy;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import musiclist.api.Track;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.folder.destination.NameTemplate;
import musiclist.folder.destination.SafeNames;
import musiclist.folder.destination.TargetPlace;
import musiclist.work.copy.convert.OutputFormat;
import org.jspecify.annotations.Nullable;

/** Gives one album's files their paths below the destination. */
final class TargetNames {
    private final CopyRequest request;
    private final CatalogAlbum album;
    private final String artistFolder;
    private final String place;
    private final List<Track> tracks;
    private final boolean severalDiscs;

    /** Takes where the album goes, and the tracks that have files. */
    TargetNames(CopyRequest request, CatalogAlbum album, TargetPlace target, List<Track> tracks) {
        this.request = request;
        this.album = album;
        artistFolder = target.artistFolder();
        place = target.folder();
        this.tracks = tracks;
        severalDiscs = tracks.stream()
                        .map(Track::disc)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                > 1;
    }

    /** Returns the album's folder, or null where a template names the files. */
    @Nullable
    String folder() {
        return request.name() == null ? safe(place) : null;
    }

    String ofArtistFile(String name) {
        return safe(artistFolder + "/" + name);
    }

    String ofSideFile(String key) {
        return safe(place + "/" + key);
    }

    /** Returns whether the kept layout has to change a name below the album. */
    boolean changes(String key) {
        return request.name() == null && !safe(key).equals(key);
    }

    /** Names a file that stays in one piece, however many tracks it holds. */
    String ofWhole(String key, List<Track> inFile, @Nullable OutputFormat format) {
        NameTemplate template = request.name();
        if (template == null) {
            return ofSideFile(format == null ? key : stem(key) + "." + format.label());
        }
        Map<String, String> values = values(inFile.get(0), template);
        if (inFile.size() > 1) {
            values.put("title", album.summary().title());
        }
        return template.fill(values, format == null ? FileNames.extension(key) : format.label());
    }

    /** Names a track that is cut from an image. Two images in one folder each get a folder. */
    String ofPart(String key, Track track, OutputFormat format) {
        NameTemplate template = request.name();
        if (template != null) {
            return template.fill(values(track, template), format.label());
        }
        String folder = FileNames.folderOf(key);
        boolean alone = tracks.stream()
                .filter(other -> other.start() != null)
                .map(other -> requireNonNull(other.key()))
                .noneMatch(
                        other -> !other.equals(key) && FileNames.folderOf(other).equals(folder));
        String name = SafeNames.of(twoDigits(number(track)) + " " + track.title() + "." + format.label());
        return ofSideFile((alone ? folder : stem(key) + "/") + name);
    }

    /** A track without a number gets its position on its disc. */
    int number(Track track) {
        Integer number = track.trackNumber();
        return number != null
                ? number
                : 1
                        + tracks.stream()
                                .filter(other -> Objects.equals(other.disc(), track.disc()))
                                .toList()
                                .indexOf(track);
    }

    private Map<String, String> values(Track track, NameTemplate template) {
        String date = requireNonNullElse(album.summary().date(), "");
        String disc = Objects.toString(track.disc(), "");
        String key = requireNonNull(track.key());
        // Without the disc, a player would shuffle the discs into each other.
        String prefix = severalDiscs && !disc.isEmpty() && !template.uses("disc") ? disc + "-" : "";
        Map<String, String> values = new HashMap<>();
        values.put("artist", album.summary().artist());
        values.put("date", date);
        values.put("year", date.matches("(?s)[0-9][0-9xX?]{3}.*") ? date.substring(0, 4) : "");
        values.put("album", album.summary().title());
        values.put("disc", disc.isEmpty() ? "1" : disc);
        values.put("number", prefix + twoDigits(number(track)));
        values.put("title", track.title());
        values.put(
                "trackartist",
                requireNonNullElse(track.artist(), album.summary().artist()));
        values.put("genre", requireNonNullElse(track.genre(), ""));
        values.put("folder", place.substring(FileNames.folderOf(place).length()));
        values.put("file", stem(key).substring(FileNames.folderOf(key).length()));
        values.replaceAll((field, value) -> FileNames.display(value));
        return values;
    }

    private String twoDigits(int number) {
        return String.format(Locale.ROOT, tracks.size() > 99 && !severalDiscs ? "%03d" : "%02d", number);
    }

    private String safe(String path) {
        return request.keepNames() ? path : SafeNames.ofPath(path);
    }

    static String stem(String path) {
        int dot = path.lastIndexOf('.');
        return dot > path.lastIndexOf('/') ? path.substring(0, dot) : path;
    }
}
