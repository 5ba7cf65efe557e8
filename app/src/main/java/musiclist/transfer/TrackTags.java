package musiclist.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import musiclist.api.Tag;
import musiclist.api.Track;
import musiclist.catalog.Summary;
import musiclist.resolve.AudioFile;
import musiclist.resolve.Layers;
import musiclist.text.FileNames;
import org.jspecify.annotations.Nullable;

/** The tags of a conversion: the file's own, as ml reads them, and the catalog's values where it has none. */
final class TrackTags {
    private final AudioFile file;
    private final Map<String, String> tags = new LinkedHashMap<>();

    private TrackTags(AudioFile file) {
        this.file = file;
    }

    /** Returns them by ffmpeg's names. */
    static Map<String, String> of(Summary album, Layers layers, AudioFile file, Track track, int number) {
        TrackTags made = new TrackTags(file);
        boolean part = track.start() != null;
        String artist = requireNonNullElse(track.artist(), album.artist());
        // These tags of an image are about the whole disc.
        made.put("title", part ? null : made.own("TITLE"), track.title());
        made.put("track", part ? null : made.own("TRACKNUMBER"), Integer.toString(number));
        made.put("artist", part ? null : made.own("ARTIST"), artist);
        made.put("album", track.album(), album.title());
        made.put("date", made.own("DATE"), track.date() != null ? track.date() : album.date());
        made.put("disc", made.own("DISCNUMBER"), Objects.toString(track.disc(), null));
        made.put("genre", track.genre(), null);
        boolean legacy = file.tags().stream().anyMatch(tag -> tag.name().equals("ALBUMARTIST") && tag.legacy());
        made.put(
                "album_artist",
                made.own("ALBUMARTIST"),
                legacy || (part && !artist.equals(album.artist())) ? album.artist() : null);
        return made.tags;
    }

    /** Legacy text counts as none, since only the catalog has it repaired. */
    private @Nullable String own(String name) {
        return file.tags().stream()
                .filter(tag -> tag.name().equals(name) && !tag.legacy())
                .map(Tag::value)
                .findFirst()
                .orElse(null);
    }

    private void put(String name, @Nullable String own, @Nullable String known) {
        String value = own != null ? own : known;
        if (value != null) {
            tags.put(name, FileNames.display(value));
        }
    }

    /** Returns tags as a file of ffmpeg's, which takes what would be too long or too foreign for a command line. */
    static byte[] asFile(Map<String, String> tags) {
        StringBuilder text = new StringBuilder(";FFMETADATA1\n");
        tags.forEach((name, value) -> {
            text.append(name).append('=').append(value.replace("\0", "").replaceAll("[=;#\\\\\n\r]", "\\\\$0"));
            // ffmpeg takes even an escaped backslash at the end of a line to continue it.
            text.append(value.endsWith("\\") ? " \n" : "\n");
        });
        return text.toString().getBytes(UTF_8);
    }
}
