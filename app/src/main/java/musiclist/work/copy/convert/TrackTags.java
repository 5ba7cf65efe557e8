package musiclist.work.copy.convert;

import static java.util.Objects.requireNonNullElse;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import musiclist.album.resolve.AudioFile;
import musiclist.album.resolve.Layers;
import musiclist.api.Tag;
import musiclist.api.Track;
import musiclist.base.text.FileNames;
import musiclist.catalog.AlbumSummary;
import org.jspecify.annotations.Nullable;

/**
 * What the catalog adds to the tags of a conversion, by standard names.
 *
 * @param replacing values that replace the source's own
 * @param filling values for names that the source lacks
 * @param cue what cue sheets say of the track
 * @param charset the code page that ml.ini names for legacy text
 */
public record TrackTags(
        Map<String, String> replacing,
        Map<String, String> filling,
        CueTags cue,
        @Nullable Charset charset) {
    static final TrackTags NONE = new TrackTags(Map.of(), Map.of(), CueTags.NONE, null);

    public static TrackTags of(AlbumSummary album, Layers layers, AudioFile file, Track track, int number) {
        CueTags cue = CueTags.of(layers, file, track);
        TrackTags tags = new TrackTags(
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                cue,
                layers.rules().charset());
        boolean part = track.start() != null;
        String artist = requireNonNullElse(track.artist(), album.artist());
        boolean otherArtist = part && !artist.equals(album.artist());
        // These tags of an image are about the whole disc. The catalog has repaired legacy text from the whole album's
        // tags.
        tags.put("TITLE", track.title(), part || isLegacy(file, "TITLE"));
        tags.put("TRACKNUMBER", Integer.toString(number), part);
        tags.put("ARTIST", artist, isLegacy(file, "ARTIST") || (part && !has(file, "ARTIST", artist)));
        tags.put("ALBUM", track.album() != null ? track.album() : album.title(), isLegacy(file, "ALBUM"));
        tags.put("DATE", track.date() != null ? track.date() : album.date(), false);
        tags.put("DISCNUMBER", Objects.toString(track.disc(), null), false);
        tags.put("GENRE", track.genre(), isLegacy(file, "GENRE"));
        tags.put("ALBUMARTIST", otherArtist ? album.artist() : null, false);
        tags.put("ISRC", cue.isrc(), false);
        return tags;
    }

    private void put(String name, @Nullable String value, boolean replaces) {
        if (value != null && !value.isBlank()) {
            (replaces ? replacing : filling).put(name, FileNames.display(value));
        }
    }

    private static boolean isLegacy(AudioFile file, String name) {
        return file.tags().stream().anyMatch(tag -> tag.name().equals(name) && tag.legacy());
    }

    private static boolean has(AudioFile file, String name, String value) {
        return file.tags().stream()
                .anyMatch(tag -> tag.name().equals(name) && tag.value().equals(value));
    }

    /** Returns a source's tags with these. Several values of a whole file stay, as the catalog has them joined. */
    List<Tag> over(List<Tag> source, boolean part) {
        List<Tag> tags = new ArrayList<>(source);
        replacing.forEach((name, value) -> {
            if (part || tags.stream().filter(tag -> tag.name().equals(name)).count() < 2) {
                tags.removeIf(tag -> tag.name().equals(name));
                tags.add(new Tag(name, value, false));
            }
        });
        filling.forEach((name, value) -> {
            if (tags.stream().noneMatch(tag -> tag.name().equals(name))) {
                tags.add(new Tag(name, value, false));
            }
        });
        return tags;
    }
}
