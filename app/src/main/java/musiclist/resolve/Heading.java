package musiclist.resolve;

import java.util.List;
import java.util.Map;
import musiclist.naming.AlbumName;
import musiclist.naming.Dates;
import musiclist.sheets.CueSheet;
import musiclist.text.FileNames;
import org.jspecify.annotations.Nullable;

/** An album's artist, date and title as its folder name and its first audio file give them. */
final class Heading {
    private static final AlbumName LOOSE = new AlbumName(null, "Loose tracks", Map.of());

    final AlbumName name;
    Value<String> artist;
    Value<String> title;

    @Nullable
    Value<String> date;

    Heading(Layers layers, List<Draft> tracks) {
        String folder = layers.key().substring(layers.key().lastIndexOf('/') + 1);
        name = folder.equals(Layers.LOOSE)
                ? LOOSE
                : AlbumName.parse(FileNames.display(folder), layers.rules().strip());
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

    private void layFirstFile(Draft track) {
        CueSheet sheet = track.sheet;
        if (sheet != null) {
            String sheetDate = FileTags.line(sheet.date());
            lay(
                    FileTags.line(sheet.performer()),
                    sheetDate == null ? null : Dates.fromTag(sheetDate),
                    FileTags.line(sheet.title()),
                    Layer.CUE);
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
