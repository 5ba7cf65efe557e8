package musiclist.lists;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import musiclist.api.Album;
import musiclist.api.MusicList;
import musiclist.columns.Cells;
import musiclist.columns.Column;

/**
 * The chosen columns as a list for people uses them.
 *
 * @param columns those that some album fills
 * @param notes whether an album's notes stand below it
 */
record Layout(List<Column> columns, boolean notes) {
    /** Finds the filled columns in a pass of its own, so that no row has to be kept. */
    static Layout of(MusicList list, List<Column> chosen) {
        List<Column> empty = new ArrayList<>(chosen);
        for (Iterator<Album> albums = list.albums().iterator(); albums.hasNext() && !empty.isEmpty(); ) {
            Album album = albums.next();
            empty.removeIf(column -> !column.cell(album).isEmpty());
        }
        List<Column> filled =
                chosen.stream().filter(column -> !empty.contains(column)).toList();
        return new Layout(filled.isEmpty() ? chosen : filled, false);
    }

    Layout withNotesBelow() {
        return new Layout(
                columns.stream().filter(column -> !column.equals(Column.NOTES)).toList(),
                columns.contains(Column.NOTES));
    }

    List<String> headings() {
        return columns.stream().map(Column::heading).toList();
    }

    List<Boolean> numeric() {
        return columns.stream().map(Column::numeric).toList();
    }

    List<String> row(Album album) {
        return columns.stream().map(column -> column.cell(album)).toList();
    }

    List<String> notes(Album album) {
        return notes ? Cells.lines(album.notes()) : List.of();
    }

    /** Returns a row as running text, for where there is no table. */
    String summary(Album album) {
        List<String> parts = new ArrayList<>();
        for (Column column : columns) {
            String cell = column.cell(album);
            if (!cell.isEmpty()) {
                parts.add(column.needsHeading() ? column.heading() + ": " + cell : cell);
            }
        }
        return String.join(" · ", parts);
    }
}
