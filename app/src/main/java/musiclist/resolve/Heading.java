package musiclist.resolve;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import musiclist.dates.Dates;
import musiclist.naming.AlbumName;
import musiclist.sheets.CueSheet;
import musiclist.text.FileNames;
import org.jspecify.annotations.Nullable;

/** An album's artist, date and title as its folder name and its first audio file give them. */
final class Heading {
    private static final AlbumName LOOSE = new AlbumName(null, "Loose tracks", Map.of());
    private static final Pattern FORMAT_FOLDER = Pattern.compile(
            "(?i)(?:audio|flac|shn|wav|aiff|alac|ape|mp3|m4a|aac|ogg|opus)f?(?:[-_ .(),\\d]|bits?|khz|kbps|vbr|v0){0,20}");

    final AlbumName name;
    Value<String> artist;
    Value<String> title;

    @Nullable
    Value<String> date;

    Heading(Layers layers, List<Draft> tracks) {
        name = layers.key().equals(Layers.LOOSE) ? LOOSE : named(layers.key(), layers.rules());
        artist = Value.of(layers.artistName(), Layer.NAME);
        title = Value.of(name.title(), Layer.NAME);
        date = Value.over(null, name.date(), Layer.NAME);
        for (Draft track : tracks) {
            boolean unreadable = track.file != null && track.file.stream() == null && track.tags.isEmpty();
            if (!unreadable || track.sheet != null) {
                layFirstFile(track);
                break;
            }
        }
    }

    /** "1977, Leeds/FLAC" is the Leeds show, and not an album called FLAC. */
    private static AlbumName named(String key, Rules rules) {
        int slash = key.lastIndexOf('/');
        AlbumName own = AlbumName.parse(FileNames.display(key.substring(slash + 1)), rules.strip());
        if (slash < 0
                || own.date() != null
                || !FORMAT_FOLDER.matcher(own.title()).matches()) {
            return own;
        }
        AlbumName outer = named(key.substring(0, slash), rules);
        return new AlbumName(outer.date(), outer.title(), own.options());
    }

    private void layFirstFile(Draft track) {
        CueSheet sheet = track.sheet;
        if (sheet != null) {
            lay(sheet.performer(), sheet.date(), sheet.title(), Layer.CUE);
        }
        String albumArtist = track.tags.get("ALBUMARTIST");
        lay(
                albumArtist != null ? albumArtist : track.tags.get("ARTIST"),
                track.tags.date(),
                track.tags.get("ALBUM"),
                Layer.TAG);
    }

    private void lay(@Nullable String newArtist, @Nullable String newDate, @Nullable String newTitle, Layer layer) {
        artist = artist.then(newArtist, layer);
        title = title.then(newTitle, layer);
        if (newDate != null && (date == null || !Dates.repeatsWithLessDetail(newDate, date.value()))) {
            date = new Value<>(newDate, layer, date);
        }
    }
}
