package musiclist.lists;

import java.util.ArrayList;
import java.util.List;
import musiclist.api.Album;
import musiclist.api.ExportRequest;
import musiclist.api.MusicList;
import musiclist.columns.Cells;
import musiclist.columns.Column;
import musiclist.columns.Columns;

/**
 * The chosen columns as a list for people uses them.
 *
 * @param columns those that some album fills
 * @param facts the facts that stand below an album, each with its heading
 * @param notes whether an album's notes stand below it
 */
record Layout(List<Column> columns, List<Column> facts, boolean notes) {
    static Layout of(MusicList list, ExportRequest request) {
        List<Column> chosen = Columns.forReading(list, request);
        List<Column> filled = Columns.filled(list, chosen);
        List<Column> facts = Columns.otherFacts(chosen, request).stream()
                .filter(fact -> list.showTracks() && fact.needsHeading())
                .toList();
        return new Layout(filled.isEmpty() ? chosen : filled, facts, false);
    }

    Layout withNotesBelow() {
        return new Layout(
                columns.stream().filter(column -> !column.equals(Column.NOTES)).toList(),
                facts,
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

    /** Returns the facts and notes that stand below an album's row. */
    List<String> linesBelow(Album album) {
        List<String> lines = phrases(album, facts);
        if (notes) {
            lines.addAll(Cells.lines(album.notes()));
        }
        return lines;
    }

    /** Returns a row as running text, for where there is no table. */
    String summary(Album album) {
        return String.join(" · ", phrases(album, columns));
    }

    private static List<String> phrases(Album album, List<Column> columns) {
        List<String> parts = new ArrayList<>();
        for (Column column : columns) {
            String cell = column.cell(album);
            if (!cell.isEmpty()) {
                parts.add(column.needsHeading() ? column.heading() + ": " + cell : cell);
            }
        }
        return parts;
    }
}
