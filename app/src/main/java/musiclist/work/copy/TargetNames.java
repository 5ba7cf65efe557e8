package musiclist.work.copy;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import musiclist.api.Track;
import musiclist.base.text.FileNames;
import musiclist.base.text.SafeNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.folder.destination.NameTemplate;
import musiclist.folder.destination.TargetPlace;
import musiclist.folder.destination.TrackFields;
import musiclist.work.copy.convert.OutputFormat;
import org.jspecify.annotations.Nullable;

/** Gives one album's files their paths below the destination. */
final class TargetNames {
    private final CopyRequest request;
    private final CatalogAlbum album;
    private final String artistFolder;
    private final String place;
    private final List<Track> tracks;
    private final TrackFields fields;

    /** Takes where the album goes, and the tracks that have files. */
    TargetNames(CopyRequest request, CatalogAlbum album, TargetPlace target, List<Track> tracks) {
        this.request = request;
        this.album = album;
        artistFolder = target.artistFolder();
        place = target.folder();
        this.tracks = tracks;
        fields = new TrackFields(album, FileNames.lastName(place), tracks);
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
        String name = SafeNames.of(fields.padded(number(track)) + " " + track.title() + "." + format.label());
        return ofSideFile((alone ? folder : stem(key) + "/") + name);
    }

    int number(Track track) {
        return fields.number(track);
    }

    private Map<String, String> values(Track track, NameTemplate template) {
        // Without the disc, a player would shuffle the discs into each other.
        return fields.values(track, fields.hasSeveralDiscs() && !template.uses("disc"));
    }

    private String safe(String path) {
        return request.keepNames() ? path : SafeNames.ofPath(path);
    }

    static String stem(String path) {
        int dot = path.lastIndexOf('.');
        return dot > path.lastIndexOf('/') ? path.substring(0, dot) : path;
    }
}
