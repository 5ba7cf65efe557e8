package musiclist.work.trade.theirs.documents;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import musiclist.base.text.Texts;

/** Collects the cells of a sheet or a table, and gives its rows without the blank ones. */
final class CellGrid {
    private static final Pattern BLANKS = Pattern.compile("[\\s\\h\\v]++");

    private final NavigableMap<Integer, ListDocument.Row> rows = new TreeMap<>();
    private final DocumentLimits limits;

    CellGrid(DocumentLimits limits) {
        this.limits = limits;
    }

    /** Returns a cell's text on one line, with single spaces. */
    static String oneLine(String text) {
        return text.isEmpty() ? text : Texts.clean(BLANKS.matcher(text).replaceAll(" "));
    }

    /**
     * Adds a row.
     *
     * @param index its place in the grid
     * @param number how messages name it
     */
    void add(int index, int number, List<String> cells) throws IOException {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        limits.countCells(width, cells.stream().mapToLong(String::length).sum());
        if (width > 0) {
            rows.put(index, new ListDocument.Row(number, new ArrayList<>(cells.subList(0, width)), false));
        }
    }

    /** Repeats a merged cell in each further row that it spans, if that row has anything of its own. */
    void merge(int firstRow, int lastRow, int column) throws IOException {
        ListDocument.Row first = rows.get(firstRow);
        if (first == null
                || lastRow <= firstRow
                || column < 0
                || column >= first.cells().size()) {
            return;
        }
        String text = first.cells().get(column);
        for (ListDocument.Row row : rows.subMap(firstRow, false, lastRow, true).values()) {
            int missing = Math.max(0, column + 1 - row.cells().size());
            limits.countCells(Math.max(1, missing), text.length());
            row.cells().addAll(Collections.nCopies(missing, ""));
            row.cells().set(column, text);
        }
    }

    /** Leaves out the empty columns that many sheets have as a left margin. */
    List<ListDocument.Row> rows() {
        int margin = rows.values().stream()
                .mapToInt(row ->
                        (int) row.cells().stream().takeWhile(String::isEmpty).count())
                .min()
                .orElse(0);
        rows.values().forEach(row -> row.cells().subList(0, margin).clear());
        return List.copyOf(rows.values());
    }
}
