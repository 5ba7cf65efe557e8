package musiclist.lists;

import java.util.ArrayList;
import java.util.List;
import musiclist.api.Album;
import musiclist.api.ExportRequest;
import musiclist.api.MusicList;
import musiclist.columns.LineText;
import musiclist.columns.ListColumn;
import musiclist.columns.ListColumns;

/**
 * What an {@link Outline} shows in an album's row and below it.
 *
 * @param columns those that some album fills
 * @param facts the facts that stand below an album, each with its heading
 * @param notes whether an album's notes stand below it
 */
record OutlineColumns(List<ListColumn> columns, List<ListColumn> facts, boolean notes) {
    static OutlineColumns of(MusicList list, ExportRequest request) {
        List<ListColumn> chosen = ListColumns.forReading(list, request);
        List<ListColumn> filled = ListColumns.filled(list, chosen);
        List<ListColumn> facts = ListColumns.otherFacts(chosen, request).stream()
                .filter(fact -> list.showTracks() && fact.needsHeading())
                .toList();
        return new OutlineColumns(filled.isEmpty() ? chosen : filled, facts, false);
    }

    OutlineColumns withNotesBelow() {
        return new OutlineColumns(
                columns.stream()
                        .filter(column -> !column.equals(ListColumn.NOTES))
                        .toList(),
                facts,
                columns.contains(ListColumn.NOTES));
    }

    List<String> headings() {
        return columns.stream().map(ListColumn::heading).toList();
    }

    List<Boolean> numeric() {
        return columns.stream().map(ListColumn::numeric).toList();
    }

    List<String> row(Album album) {
        return columns.stream().map(column -> column.cell(album)).toList();
    }

    /** Returns the facts and notes that stand below an album's row. */
    List<String> linesBelow(Album album) {
        List<String> lines = phrases(album, facts);
        if (notes) {
            lines.addAll(LineText.lines(album.notes()));
        }
        return lines;
    }

    /** Returns a row as running text, for where there is no table. */
    String summary(Album album) {
        return String.join(" · ", phrases(album, columns));
    }

    private static List<String> phrases(Album album, List<ListColumn> columns) {
        List<String> parts = new ArrayList<>();
        for (ListColumn column : columns) {
            String cell = column.cell(album);
            if (!cell.isEmpty()) {
                parts.add(column.needsHeading() ? column.heading() + ": " + cell : cell);
            }
        }
        return parts;
    }
}
