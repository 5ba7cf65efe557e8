package musiclist.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import musiclist.api.Album;
import musiclist.api.Track;

/** How albums become the rows of a spreadsheet: one each, or one for each track with the album's cells repeated. */
public record Sheet(List<Column> columns, boolean perTrack) {
    private static final List<String> TRACK_HEADINGS = List.of("Disc", "Track", "Track title", "Track length");

    public List<String> headings() {
        List<String> headings = columns.stream().map(Column::heading).toList();
        return perTrack ? joined(headings, TRACK_HEADINGS) : headings;
    }

    /** An album without tracks still has a row. */
    public List<List<Value>> rows(Album album) {
        List<Value> cells =
                columns.stream().map(column -> column.value().apply(album)).toList();
        if (!perTrack) {
            return List.of(cells);
        }
        if (album.tracks().isEmpty()) {
            return List.of(joined(cells, Collections.nCopies(TRACK_HEADINGS.size(), Value.NONE)));
        }
        return album.tracks().stream().map(track -> joined(cells, cells(track))).toList();
    }

    private static List<Value> cells(Track track) {
        return List.of(
                Value.count(track.disc()),
                Value.count(track.trackNumber()),
                Value.text(track.title()),
                Value.length(track.seconds()));
    }

    private static <T> List<T> joined(List<T> front, List<T> back) {
        List<T> all = new ArrayList<>(front);
        all.addAll(back);
        return all;
    }
}
