package musiclist.work.trade.theirs;

import java.util.ArrayList;
import java.util.List;
import musiclist.work.trade.theirs.documents.ListDocument;

/** Cuts a sheet apart where its header starts again further to the right. */
final class TablesSideBySide {
    private TablesSideBySide() {}

    /** Returns the tables from left to right, which for most sheets is the sheet itself. */
    static List<ListDocument.Part> of(ListDocument.Part sheet, List<String> header) {
        int first = (int) header.stream().takeWhile(String::isEmpty).count();
        List<String> start = header.subList(first, first + 2);
        List<ListDocument.Part> tables = new ArrayList<>();
        int from = 0;
        for (int column = first + 2; column + 2 <= header.size(); column++) {
            if (header.subList(column, column + 2).equals(start)) {
                tables.add(columns(sheet, from, column));
                from = column;
            }
        }
        tables.add(from == 0 ? sheet : columns(sheet, from, Integer.MAX_VALUE));
        return tables;
    }

    private static ListDocument.Part columns(ListDocument.Part sheet, int from, int to) {
        List<ListDocument.Row> rows = sheet.rows().stream()
                .filter(row -> row.cells().size() > from)
                .map(row -> new ListDocument.Row(
                        row.number(),
                        row.cells().subList(from, Math.min(to, row.cells().size())),
                        row.heading()))
                .filter(row -> !row.text().isEmpty())
                .toList();
        return new ListDocument.Part(sheet.name(), true, rows);
    }
}
