package musiclist.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import musiclist.api.Album;
import musiclist.api.MusicList;
import musiclist.api.Track;

/**
 * How albums become the rows of a spreadsheet: one each, or one for each track with the album's cells repeated.
 *
 * <p>The columns that only some lists have come last, so that a script finds the others at fixed positions.
 */
public final class Sheet {
    private static final List<String> TRACK_HEADINGS = List.of("Disc", "Track", "Track title", "Track length");

    /** Tells whether an album needs the tracks' column of this heading, in the same pass as the optional columns. */
    private static final Column TRACK_ARTIST = new Column("", "Track artist", Sheet::firstTrackArtist);

    private final List<Column> columns;
    private final boolean perTrack;
    private final List<String> trackHeadings = new ArrayList<>();
    private final boolean trackArtists;
    private final List<Column> lastColumns;

    /** Goes through the list to see which optional columns it fills, and whether a track has an artist of its own. */
    public Sheet(MusicList list, List<Column> columns, List<Column> optional, boolean perTrack) {
        this.columns = columns;
        this.perTrack = perTrack;
        List<Column> candidates = new ArrayList<>(optional);
        if (perTrack) {
            candidates.add(TRACK_ARTIST);
            trackHeadings.addAll(TRACK_HEADINGS);
        }
        lastColumns = new ArrayList<>(Columns.filled(list, candidates));
        trackArtists = lastColumns.remove(TRACK_ARTIST);
        if (trackArtists) {
            trackHeadings.add(TRACK_ARTIST.heading());
        }
    }

    public List<String> headings() {
        return joined(headingsOf(columns), trackHeadings, headingsOf(lastColumns));
    }

    /** An album without tracks still has a row. */
    public List<List<Value>> rows(Album album) {
        List<Value> first = cells(album, columns);
        List<Value> last = cells(album, lastColumns);
        if (!perTrack || album.tracks().isEmpty()) {
            return List.of(joined(first, Collections.nCopies(trackHeadings.size(), Value.NONE), last));
        }
        return album.tracks().stream()
                .map(track -> joined(first, trackCells(album, track), last))
                .toList();
    }

    private List<Value> trackCells(Album album, Track track) {
        List<Value> cells = new ArrayList<>(List.of(
                Value.count(track.disc()),
                Value.count(track.trackNumber()),
                Value.text(track.title()),
                Value.length(track.seconds())));
        if (trackArtists) {
            cells.add(Value.text(Wording.ownArtist(album, track)));
        }
        return cells;
    }

    private static Value firstTrackArtist(Album album) {
        return album.tracks().stream()
                .map(track -> Wording.ownArtist(album, track))
                .filter(artist -> !artist.isEmpty())
                .findFirst()
                .map(Value::text)
                .orElse(Value.NONE);
    }

    private static List<String> headingsOf(List<Column> columns) {
        return columns.stream().map(Column::heading).toList();
    }

    private static List<Value> cells(Album album, List<Column> columns) {
        return columns.stream().map(column -> column.value().apply(album)).toList();
    }

    private static <T> List<T> joined(List<T> first, List<T> middle, List<T> last) {
        List<T> all = new ArrayList<>(first);
        all.addAll(middle);
        all.addAll(last);
        return all;
    }
}
