package musiclist.work.moving;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import musiclist.album.naming.DiscName;
import musiclist.album.resolve.ResolvedAlbum;
import musiclist.album.resolve.ResolvedTrack;
import musiclist.api.Track;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import musiclist.base.text.SafeNames;
import musiclist.base.text.Texts;
import musiclist.catalog.CatalogAlbum;
import musiclist.folder.destination.KeptTracks;
import musiclist.folder.destination.NameTemplate;
import musiclist.folder.destination.TrackFields;

/** Gives one album's audio files their names from a template. */
final class TrackRenames {
    private final CatalogAlbum album;
    private final TrackTemplate names;
    private final TrackFields fields;
    private final Map<String, List<ResolvedTrack>> byFile = new LinkedHashMap<>();

    /** Takes the name that the album's folder will have. */
    TrackRenames(CatalogAlbum album, ResolvedAlbum resolved, String folderName, TrackTemplate names) {
        this.album = album;
        this.names = names;
        for (ResolvedTrack track : resolved.resolvedTracks()) {
            String key = track.track().key();
            if (key != null) {
                byFile.computeIfAbsent(key, first -> new ArrayList<>()).add(track);
            }
        }
        fields = new TrackFields(
                album,
                folderName,
                resolved.tracks().stream().filter(track -> track.key() != null).toList());
    }

    /** Returns the new key of each file that holds tracks. Throws a failure if the template does not suit the album. */
    Map<String, String> keys() {
        boolean titled =
                byFile.values().stream().anyMatch(tracks -> tracks.size() > 1 || KeptTracks.hasTitle(tracks.get(0)));
        if (!byFile.isEmpty() && !titled && names.template().uses("title")) {
            throw new Failure(
                    "the titles of its tracks are not known; add them with edit, lookup or tag, or leave {title} out of --name");
        }
        Map<String, String> keys = new LinkedHashMap<>();
        byFile.forEach((key, tracks) -> keys.put(key, newKey(key, tracks)));
        return keys;
    }

    private String newKey(String key, List<ResolvedTrack> tracks) {
        Map<String, String> values = values(key, tracks);
        if (NameTemplate.FIELDS.stream()
                .filter(names.template()::uses)
                .map(values::get)
                .allMatch(String::isEmpty)) {
            throw new Failure("--name gives no name to " + Texts.quoted(FileNames.display(key))
                    + ", since none of its fields is known");
        }
        String name = FileNames.lastName(key);
        if (!name.contains(".")) {
            return key;
        }
        String path = names.template().fill(values, name.substring(name.lastIndexOf('.') + 1));
        if (!names.fromTop()) {
            // A name that differs only in a sign that some disks refuse, such as a question mark, is right as it is.
            return path.equals(SafeNames.of(name)) && !FileNames.hasEscapes(name)
                    ? key
                    : FileNames.folderOf(key) + path;
        }
        String folder = FileNames.parentOf(path);
        if (!folder.isEmpty()
                && (album.location().isLoose()
                        || !Stream.of(folder.split("/", -1)).allMatch(DiscName::startsWithMark))) {
            throw new Failure(
                    "the folder " + Texts.quoted(folder)
                            + " would be read as another album; --name may only make folders for discs, as in \"CD{disc}/{number} {title}\"");
        }
        return path;
    }

    private Map<String, String> values(String key, List<ResolvedTrack> tracks) {
        Track track = tracks.get(0).track();
        Map<String, String> values = fields.values(track, needsDisc(key, track));
        if (tracks.size() > 1) {
            // An image is named after the album, and is numbered only if there are others.
            values.put("title", album.summary().title());
            values.put("trackartist", album.summary().artist());
            values.put(
                    "number",
                    byFile.size() == 1
                            ? ""
                            : fields.padded(List.copyOf(byFile.keySet()).indexOf(key) + 1));
        } else if (!KeptTracks.hasTitle(tracks.get(0))) {
            values.put("title", "");
        }
        values.computeIfPresent("title", (field, title) -> withoutSegues(title));
        if (album.location().isLoose()) {
            values.put("album", requireNonNullElse(track.album(), ""));
            values.computeIfPresent("number", (field, number) -> track.trackNumber() == null ? "" : number);
        }
        return values;
    }

    /** A setlist's arrows would become underscores in a file's name. */
    private static String withoutSegues(String title) {
        return title.replaceFirst("\\s*-*>+$", "").replaceAll("\\s*-*>+\\s*", " - ");
    }

    /** The number starts with the disc, unless the template or the track's folder gives that. */
    private boolean needsDisc(String key, Track track) {
        String folder = names.fromTop() ? "" : FileNames.folderOf(key);
        boolean fromFolder = !folder.isEmpty()
                && byFile.entrySet().stream()
                        .filter(file -> FileNames.folderOf(file.getKey()).equals(folder))
                        .allMatch(file ->
                                Objects.equals(file.getValue().get(0).track().disc(), track.disc()));
        return !names.template().uses("disc")
                && !fromFolder
                && (fields.hasSeveralDiscs() || requireNonNullElse(track.disc(), 1) != 1);
    }
}
