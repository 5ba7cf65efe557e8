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
public final class SpreadsheetRows {
    private static final List<String> TRACK_HEADINGS = List.of("Disc", "Track", "Track title", "Track length");

    /** Filled if a track has its own artist. It is a column so that the pass for the optional columns tests it too. */
    private static final ListColumn TRACK_ARTIST =
            new ListColumn("", "Track artist", SpreadsheetRows::firstTrackArtist);

    private final List<ListColumn> columns;
    private final boolean perTrack;
    private final List<String> trackHeadings = new ArrayList<>();
    private final boolean trackArtists;
    private final List<ListColumn> lastColumns;

    /** Goes through the list to see which optional columns it fills, and whether a track has an artist of its own. */
    public SpreadsheetRows(MusicList list, List<ListColumn> columns, List<ListColumn> optional, boolean perTrack) {
        this.columns = columns;
        this.perTrack = perTrack;
        List<ListColumn> candidates = new ArrayList<>(optional);
        if (perTrack) {
            candidates.add(TRACK_ARTIST);
            trackHeadings.addAll(TRACK_HEADINGS);
        }
        lastColumns = new ArrayList<>(ListColumns.filled(list, candidates));
        trackArtists = lastColumns.remove(TRACK_ARTIST);
        if (trackArtists) {
            trackHeadings.add(TRACK_ARTIST.heading());
        }
    }

    public List<String> headings() {
        return joined(headingsOf(columns), trackHeadings, headingsOf(lastColumns));
    }

    /** An album without tracks still has a row. */
    public List<List<CellValue>> rows(Album album) {
        List<CellValue> first = cells(album, columns);
        List<CellValue> last = cells(album, lastColumns);
        if (!perTrack || album.tracks().isEmpty()) {
            return List.of(joined(first, Collections.nCopies(trackHeadings.size(), CellValue.NONE), last));
        }
        return album.tracks().stream()
                .map(track -> joined(first, trackCells(album, track), last))
                .toList();
    }

    private List<CellValue> trackCells(Album album, Track track) {
        List<CellValue> cells = new ArrayList<>(List.of(
                CellValue.count(track.disc()),
                CellValue.count(track.trackNumber()),
                CellValue.text(track.title()),
                CellValue.length(track.seconds())));
        if (trackArtists) {
            cells.add(CellValue.text(Wording.ownArtist(album, track)));
        }
        return cells;
    }

    private static CellValue firstTrackArtist(Album album) {
        return album.tracks().stream()
                .map(track -> Wording.ownArtist(album, track))
                .filter(artist -> !artist.isEmpty())
                .findFirst()
                .map(CellValue::text)
                .orElse(CellValue.NONE);
    }

    private static List<String> headingsOf(List<ListColumn> columns) {
        return columns.stream().map(ListColumn::heading).toList();
    }

    private static List<CellValue> cells(Album album, List<ListColumn> columns) {
        return columns.stream().map(column -> column.value().apply(album)).toList();
    }

    private static <T> List<T> joined(List<T> first, List<T> middle, List<T> last) {
        List<T> all = new ArrayList<>(first);
        all.addAll(middle);
        all.addAll(last);
        return all;
    }
}
